package plateau.physics.extrapolation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.TheoryValue;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.Family;

/** The coefficient c of ρ* = 1 − 1/λ − 1/(λ²z) + c/z² + ..., from a fit that does not know it. */
final class DensityCoefficient {
    /** Fewer degrees cannot tell c from the higher orders. */
    private static final int FEWEST_DEGREES = 5;

    private DensityCoefficient() {}

    /** One for each λ at which enough degrees have a density at infinite size in the active phase. */
    static Stream<Extrapolation> of(Point point, List<Extrapolation> densities) {
        Optional<Family> family = Expansion.of(point).map(Expansion::family);
        Map<Double, List<Sample>> byLambda = new LinkedHashMap<>();
        for (Extrapolation density : densities) {
            double lambda = density.lambda().orElseThrow();
            if (density.degree().isPresent() && density.theory() > 0) {
                byLambda.computeIfAbsent(lambda, absent -> new ArrayList<>()).add(sample(density, lambda));
            }
        }
        return byLambda.entrySet().stream()
                .filter(each -> each.getValue().size() >= FEWEST_DEGREES)
                .flatMap(each -> family.flatMap(known -> fit(point, known, each.getKey(), each.getValue())).stream());
    }

    private static Sample sample(Extrapolation density, double lambda) {
        int degree = density.degree().orElseThrow();
        double square = (double) degree * degree;
        double firstOrder = 1 - 1 / lambda - 1 / (lambda * lambda * degree);
        Estimate limit = density.estimate();
        return new Sample(
                degree, new Estimate(square * (limit.value() - firstOrder), square * limit.error()), density.flags());
    }

    private static Optional<Extrapolation> fit(Point point, Family family, double lambda, List<Sample> samples) {
        Limit.Group all = new Limit.Group(
                point.graph().kind(), OptionalInt.empty(), OptionalInt.empty(), OptionalDouble.of(lambda));
        TheoryValue exact = TheoryValue.exact(family.densityCoefficient(2, lambda));
        return new Limit("density_second_order", "z", Term.INTEGER_POWERS, exact).of(all, samples);
    }
}
