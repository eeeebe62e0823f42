package plateau.physics.extrapolation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import plateau.physics.plan.Parameter;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.FitGroup;
import plateau.physics.result.LimitKind;
import plateau.physics.result.TheoryValue;
import plateau.physics.theory.Expansion;

/** The coefficient c of ρ* = 1 − 1/λ − 1/(λ²z) + c/z² + ..., from a fit that does not know it. */
final class DensityCoefficient {
    /** Fewer degrees cannot tell c from the higher orders. */
    private static final int FEWEST_DEGREES = 5;

    private DensityCoefficient() {}

    /** One for each λ at which enough degrees have a density at infinite size in the active phase. */
    static Stream<Extrapolation> of(List<Extrapolation> densities) {
        Stream<Extrapolation> active =
                densities.stream().filter(density -> density.group().degree().isPresent() && density.theory() > 0);
        return Extrapolations.grouped(
                        active, density -> FitGroup.overDegrees(density.group().first()))
                .stream()
                .filter(degrees -> degrees.size() >= FEWEST_DEGREES)
                .flatMap(degrees -> fit(degrees).stream());
    }

    private static Sample sample(Extrapolation density, double lambda) {
        int degree = density.group().degree().orElseThrow();
        double square = (double) degree * degree;
        double firstOrder = 1 - 1 / lambda - 1 / (lambda * lambda * degree);
        Estimate limit = density.estimate();
        return new Sample(
                degree, new Estimate(square * (limit.value() - firstOrder), square * limit.error()), density.flags());
    }

    private static Optional<Extrapolation> fit(List<Extrapolation> densities) {
        FitGroup all = FitGroup.overDegrees(densities.get(0).group().first());
        double lambda = all.number(Parameter.LAMBDA);
        List<Sample> samples =
                densities.stream().map(density -> sample(density, lambda)).toList();
        return Expansion.of(all.first())
                .map(series -> TheoryValue.exact(series.family().densityCoefficient(2, lambda)))
                .flatMap(exact ->
                        new Limit(LimitKind.DENSITY_SECOND_ORDER, Term.INTEGER_POWERS, exact).of(all, samples));
    }
}
