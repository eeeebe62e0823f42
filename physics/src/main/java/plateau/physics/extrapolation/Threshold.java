package plateau.physics.extrapolation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.FitGroup;
import plateau.physics.result.LimitKind;
import plateau.physics.result.SweepResult;
import plateau.physics.result.TheoryValue;
import plateau.physics.theory.BestEstimate;
import plateau.physics.theory.CriticalExponents;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.Family;

/** The critical point λc from the conserved process, and the coefficients of λc = 1 + 1/z + a/z² + b/z³ + ... */
public final class Threshold {
    /** On lower lattices the upper critical dimension, 4, is so near that λc is not smooth in 1/z. */
    private static final int LEAST_SMOOTH_DIMENSION = 6;

    private Threshold() {}

    /** λc, from the points of one unbounded graph. */
    public static Optional<Extrapolation> criticalPoint(List<SweepResult.Entry> entries) {
        Point first = entries.get(0).point();
        List<Sample> samples = entries.stream()
                .map(entry -> Sample.of(
                        entry.point().parameters().get(Parameter.PARTICLES),
                        entry.result().observable("lambda"),
                        entry.result()))
                .toList();
        return new Limit(LimitKind.CRITICAL_POINT, corrections(first.graph()), BestEstimate.criticalPoint(first))
                .of(FitGroup.overSizes(first), samples);
    }

    /**
     * Fixing n shifts any average by O(1/n), in every dimension. Below four dimensions, scaling adds the slightly
     * smaller term n^(−1/(Dν⊥ − β)). At four the two merge into a logarithm, and at five the returns of a random walk
     * give n^(−3/2).
     */
    private static List<Term> corrections(GraphSpec graph) {
        return switch (CriticalExponents.dimension(graph)) {
            case 1 -> withScalingPower(1.219);
            case 2 -> withScalingPower(1.13);
            case 3 -> withScalingPower(1.06);
            case 4 -> Term.WITH_LOGARITHM;
            case 5 -> Term.powers(1, 1.5, 2, 2.5, 3);
            default -> Term.INTEGER_POWERS;
        };
    }

    private static List<Term> withScalingPower(double power) {
        return Term.powers(1, power, 2, power + 1, 3);
    }

    /** The coefficient a, from a fit that does not know it; then b, with a at its exact value. */
    static Stream<Extrapolation> coefficients(Point first, List<Extrapolation> criticalPoints) {
        return Expansion.of(first.graph()).stream()
                .flatMap(series -> coefficients(first, series.family(), criticalPoints));
    }

    private static Stream<Extrapolation> coefficients(Point first, Family family, List<Extrapolation> criticalPoints) {
        double exact = family.criticalPointCoefficient(2);
        List<Sample> second = criticalPoints.stream()
                .filter(each -> CriticalExponents.dimension(each.group().first().graph()) >= LEAST_SMOOTH_DIMENSION)
                .map(Threshold::seriesSample)
                .map(sample -> nextOrder(nextOrder(sample, 1), 1))
                .toList();
        List<Sample> third =
                second.stream().map(sample -> nextOrder(sample, exact)).toList();
        FitGroup all = FitGroup.overDegrees(first);
        return Stream.of(
                        new Limit(LimitKind.SECOND_ORDER, Term.INTEGER_POWERS, TheoryValue.exact(exact))
                                .of(all, second),
                        new Limit(
                                        LimitKind.THIRD_ORDER,
                                        Term.INTEGER_POWERS,
                                        TheoryValue.exact(family.criticalPointCoefficient(3)))
                                .of(all, third))
                .flatMap(Optional::stream);
    }

    /**
     * The series of the lattice diverges, so no polynomial follows λc more closely than its smallest terms, which are about
     * 2^−z. A precise low dimension could otherwise bend the fit and still let it pass, so that much joins its error.
     */
    private static Sample seriesSample(Extrapolation criticalPoint) {
        int degree = criticalPoint.group().degree().orElseThrow();
        double ambiguity = criticalPoint.group().first().graph().isLattice() ? Math.scalb(1.0, -degree) : 0;
        Estimate lambda = criticalPoint.estimate();
        return new Sample(
                degree,
                new Estimate(lambda.value(), StrictMath.hypot(lambda.error(), ambiguity)),
                criticalPoint.flags());
    }

    /** z·(y − limit), which tends to the next coefficient of the series y. */
    private static Sample nextOrder(Sample sample, double limit) {
        double degree = sample.scale();
        Estimate series = sample.estimate();
        return sample.with(degree * (series.value() - limit), degree * series.error());
    }
}
