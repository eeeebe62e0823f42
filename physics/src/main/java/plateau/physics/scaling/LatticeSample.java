package plateau.physics.scaling;

import java.util.Comparator;
import java.util.List;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.PointResult;
import plateau.physics.result.SweepResult;

/**
 * One stationary point of a lattice, as finite-size scaling takes it.
 *
 * @param ratio ln(m − 1) for the moment ratio m, which is nearly linear in λ
 * @param density ln ρ
 * @param lifetime ln τ; unknown if there were too few deaths
 */
record LatticeSample(
        int side,
        double lambda,
        double particles,
        Estimate ratio,
        Estimate density,
        Estimate lifetime,
        PointResult result) {
    /** The fitted observables, in the order of {@link #values}. */
    static final List<String> OBSERVABLES = List.of("moment_ratio", "density", "log_lifetime");

    /** Those that can be fitted, by size and then by λ. A field leaves no threshold to fit. */
    static List<LatticeSample> of(List<SweepResult.Entry> entries) {
        return entries.stream()
                .filter(entry -> entry.point().parameters().get(Parameter.FIELD) == 0)
                .map(entry -> of(entry.point(), entry.result()))
                .filter(sample -> sample.lambda > 0 && sample.ratio.isUsable() && sample.density.isUsable())
                .sorted(Comparator.comparingInt(LatticeSample::side).thenComparingDouble(LatticeSample::lambda))
                .toList();
    }

    private static LatticeSample of(Point point, PointResult result) {
        Estimate ratio = result.estimate("moment_ratio");
        Estimate density = result.estimate("density");
        return new LatticeSample(
                point.graph().size().orElseThrow(),
                point.number(Parameter.LAMBDA),
                density.value() * (double) point.graph().sites().orElseThrow(),
                new Estimate(ratio.value() - 1, ratio.error()).logarithm(),
                density.logarithm(),
                result.estimate("log_lifetime"),
                result);
    }

    /** The sizes among some samples, ascending. */
    static List<Integer> sides(List<LatticeSample> samples) {
        return samples.stream().map(LatticeSample::side).distinct().toList();
    }

    static List<LatticeSample> ofSide(List<LatticeSample> samples, int side) {
        return samples.stream().filter(sample -> sample.side == side).toList();
    }

    List<Estimate> values() {
        return lifetime.isUsable() ? List.of(ratio, density, lifetime) : List.of(ratio, density);
    }
}
