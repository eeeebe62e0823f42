package plateau.physics.scaling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import plateau.physics.plan.GraphSpec;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.FitGroup;
import plateau.physics.result.Flag;
import plateau.physics.result.LimitKind;
import plateau.physics.result.SweepResult;
import plateau.physics.result.TheoryValue;
import plateau.physics.theory.BestEstimate;

/** λc, three exponents and the critical moment ratio of a lattice, from stationary points of several sizes and λ. */
public final class FiniteSizeScaling {
    /** From this dimension up, the exponents of a torus are no longer those of the infinite lattice. */
    private static final int UPPER_CRITICAL_DIMENSION = 4;

    private static final int FEWEST_SIZES = 3;

    /** Sizes within this factor of the smallest are dropped with it, since one alone would change little. */
    private static final double SIZE_STEP = 1.15;

    private final FitGroup group;
    private final List<LatticeSample> region;
    private final ScalingFit plain;
    private final List<ScalingFit> fits;

    private FiniteSizeScaling(FitGroup group, List<LatticeSample> region, List<ScalingFit> fits) {
        this.group = group;
        this.region = region;
        this.fits = fits;
        plain = fits.get(0);
    }

    public static boolean appliesTo(GraphSpec graph) {
        return graph.isRegular() && graph.dimension().orElse(UPPER_CRITICAL_DIMENSION) < UPPER_CRITICAL_DIMENSION;
    }

    /** Empty unless the points, which differ only in size and λ, bracket a crossing and allow a fit. */
    public static Optional<FiniteSizeScaling> of(List<SweepResult.Entry> entries) {
        List<LatticeSample> samples = LatticeSample.of(entries);
        return Crossing.of(samples).flatMap(crossing -> {
            List<LatticeSample> region = crossing.region(samples);
            FitGroup group = FitGroup.overLambdaAndSizes(entries.get(0).point());
            return ScalingFit.of(region, crossing)
                    .map(all -> new FiniteSizeScaling(group, region, chosen(all, crossing)));
        });
    }

    /** The first fit that describes its samples as the smallest sizes are dropped, and the one that drops one more. */
    private static List<ScalingFit> chosen(ScalingFit fit, Crossing crossing) {
        int smallest = fit.samples().get(0).side();
        List<LatticeSample> rest = fit.samples().stream()
                .filter(sample -> sample.side() > SIZE_STEP * smallest)
                .toList();
        Optional<ScalingFit> next =
                LatticeSample.sides(rest).size() < FEWEST_SIZES ? Optional.empty() : ScalingFit.of(rest, crossing);
        if (next.isEmpty()) {
            return List.of(fit);
        }
        return fit.describesSamples() ? List.of(fit, next.get()) : chosen(next.get(), crossing);
    }

    private Estimate average(Function<ScalingFit, Estimate> quantity) {
        return Estimate.mean(fits.stream().map(quantity).toList());
    }

    /** λc first. */
    public List<Extrapolation> results() {
        Estimate lambda = average(ScalingFit::lambda);
        Estimate density = average(fit -> fit.power(ScalingProblem.DENSITY));
        Estimate exponent = average(ScalingFit::exponent);
        Estimate excess = average(ScalingFit::level).exponential();
        ScalingCurves curves = new ScalingCurves(plain, region);
        return List.of(
                result(LimitKind.CROSSING, lambda, curves.crossing()),
                result(
                        LimitKind.DENSITY_EXPONENT,
                        new Estimate(-density.value(), density.error()),
                        curves.againstSize(ScalingProblem.DENSITY)),
                result(
                        LimitKind.DYNAMIC_EXPONENT,
                        average(fit -> fit.power(ScalingProblem.LIFETIME)),
                        curves.againstSize(ScalingProblem.LIFETIME)),
                result(
                        LimitKind.LENGTH_EXPONENT,
                        new Estimate(1 / exponent.value(), exponent.error() / exponent.value() / exponent.value()),
                        curves.collapse(lambda.value(), exponent.value(), -density.value())),
                result(
                        LimitKind.MOMENT_RATIO,
                        new Estimate(1 + excess.value(), excess.error()),
                        curves.againstSize(ScalingProblem.RATIO)));
    }

    private Extrapolation result(LimitKind kind, Estimate estimate, ScalingCurves.Figure figure) {
        TheoryValue theory = kind == LimitKind.CROSSING ? BestEstimate.criticalPoint(group.first()) : TheoryValue.NONE;
        List<LatticeSample> used = plain.samples();
        String method = "scaling with corrections on L = " + used.get(0).side() + ".."
                + used.get(used.size() - 1).side();
        return new Extrapolation(
                group,
                kind,
                estimate,
                theory,
                plain.solution().chiSquared(),
                plain.solution().degreesOfFreedom(),
                method,
                flags(kind),
                figure.data(),
                figure.fit());
    }

    private List<Flag> flags(LimitKind kind) {
        int column = switch (kind) {
            case DENSITY_EXPONENT -> ScalingProblem.column(ScalingProblem.DENSITY, ScalingTerms.LOGARITHM);
            case DYNAMIC_EXPONENT -> ScalingProblem.column(ScalingProblem.LIFETIME, ScalingTerms.LOGARITHM);
            case MOMENT_RATIO -> ScalingProblem.column(ScalingProblem.RATIO, ScalingTerms.CONSTANT);
            case LENGTH_EXPONENT -> ScalingProblem.STEPS + 1;
            default -> ScalingProblem.STEPS;
        };
        List<Flag> flags = new ArrayList<>(InheritedFlags.of(
                plain.samples().stream().map(LatticeSample::result).toList(), plain.shares(column)));
        int sizes = LatticeSample.sides(plain.samples()).size();
        if (sizes < FEWEST_SIZES) {
            flags.add(Flag.TOO_FEW_POINTS);
        }
        if (plain.samples().size() <= 2 * sizes) {
            flags.add(Flag.COARSE_SCAN);
        }
        if (!plain.describesSamples()) {
            flags.add(Flag.NOT_CONVERGED);
        }
        return flags;
    }

    /** The part of the error of λc that longer runs of the same sizes would reduce. */
    public double statisticalError() {
        return plain.lambda().error()
                * Math.sqrt(Arrays.stream(plain.shares(ScalingProblem.STEPS)).reduce(0, Double::sum));
    }

    /** The sizes in the fit, each with its share in the variance of λc. */
    public Map<Integer, Double> shares() {
        Map<Integer, Double> bySide = new TreeMap<>();
        double[] shares = plain.shares(ScalingProblem.STEPS);
        for (int index = 0; index < shares.length; index++) {
            bySide.merge(plain.samples().get(index).side(), shares[index], Double::sum);
        }
        return bySide;
    }
}
