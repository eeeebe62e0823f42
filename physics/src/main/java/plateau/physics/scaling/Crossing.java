package plateau.physics.scaling;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import plateau.physics.result.Estimate;
import plateau.physics.result.SweepResult;

/**
 * Where the moment ratios of two sizes cross. It is rough but sturdy: a fit starts from it, and a search aims by it.
 *
 * @param level the value of ln(m − 1) there
 * @param side the larger of the two sizes
 * @param slope how fast ln(m − 1) falls with ln λ at that size
 * @param exponent the power of the size with which that slope grows, 1/ν⊥
 */
public record Crossing(double lambda, double level, int side, double slope, double exponent) {
    /** Points whose ln(m − 1) is this near the level lie in the critical region. */
    private static final double REGION = 0.4;

    /** A coarse scan may need points from this far out. */
    private static final double WIDEST_REGION = 1.5;

    private static final int FEWEST_POINTS = 3;
    private static final double SIGNIFICANT = 2.5;

    /** A slope needs a fall of so many errors. */
    private static final double CLEAR_FALL = 8;

    /** 1/ν⊥ is 0.9 or more. A far smaller one shows that the samples near the level lie on the flat top of a coarse scan. */
    private static final double LEAST_EXPONENT = 0.3;

    private static final double FAR_BELOW = 0.7;

    /** That of the largest sizes whose points bracket one. */
    public static Optional<Crossing> find(List<SweepResult.Entry> entries) {
        return of(LatticeSample.of(entries));
    }

    static Optional<Crossing> of(List<LatticeSample> samples) {
        List<Integer> sides = LatticeSample.sides(samples);
        for (int index = sides.size() - 1; index > 0; index--) {
            int side = sides.get(index);
            int half = sides.stream().filter(each -> 2 * each <= side).reduce(sides.get(0), Math::max);
            Optional<Crossing> found =
                    between(LatticeSample.ofSide(samples, half), LatticeSample.ofSide(samples, side));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The larger size has the larger ratio below the threshold, and the smaller one above it. */
    private static Optional<Crossing> between(List<LatticeSample> small, List<LatticeSample> large) {
        List<LatticeSample> compared =
                large.stream().filter(sample -> gap(sample, small).isUsable()).toList();
        int below = -1;
        for (int index = 0; index < compared.size(); index++) {
            Estimate gap = gap(compared.get(index), small);
            if (gap.value() > SIGNIFICANT * gap.error()) {
                below = index;
            } else if (gap.value() < -SIGNIFICANT * gap.error() && below >= 0) {
                // The curves bend, so the samples in between tell the place better, even though noise may order them
                // wrongly.
                long higher = compared.subList(below + 1, index).stream()
                        .filter(sample -> gap(sample, small).value() > 0)
                        .count();
                int left = below + (int) higher;
                return at(compared.get(left), compared.get(left + 1), small, large);
            }
        }
        return Optional.empty();
    }

    /** The crossing between two neighbouring samples of the larger size. */
    private static Optional<Crossing> at(
            LatticeSample left, LatticeSample right, List<LatticeSample> small, List<LatticeSample> large) {
        double leftGap = Math.abs(gap(left, small).value());
        double share = leftGap / (leftGap + Math.abs(gap(right, small).value()));
        double level = between(left.ratio().value(), right.ratio().value(), share);
        double lambda = between(left.lambda(), right.lambda(), share);
        double sizes = StrictMath.log((double) left.side() / small.get(0).side());
        double slope = slope(withoutDying(large, lambda), level);
        double exponent = StrictMath.log(slope / slope(withoutDying(small, lambda), level)) / sizes;
        if (!(exponent >= LEAST_EXPONENT)) {
            slope = secant(large, lambda);
            exponent = StrictMath.log(slope / secant(small, lambda)) / sizes;
        }
        return exponent > 0 && slope > 0
                ? Optional.of(new Crossing(lambda, level, left.side(), slope, exponent))
                : Optional.empty();
    }

    /** Far below the threshold m falls back to 1, and so passes the level again. The samples there are left out. */
    private static List<LatticeSample> withoutDying(List<LatticeSample> ofOneSize, double lambda) {
        double top = Collections.max(
                        ofOneSize,
                        Comparator.comparingDouble(sample -> sample.ratio().value()))
                .lambda();
        return ofOneSize.stream()
                .filter(sample -> sample.lambda() >= Math.min(top, FAR_BELOW * lambda))
                .toList();
    }

    /** The slope between the two samples on either side of a λ. */
    private static double secant(List<LatticeSample> ofOneSize, double lambda) {
        int right = (int) Math.max(
                1, ofOneSize.stream().filter(sample -> sample.lambda() < lambda).count());
        LatticeSample first = ofOneSize.get(right - 1);
        LatticeSample last = ofOneSize.get(right);
        return (first.ratio().value() - last.ratio().value()) / StrictMath.log(last.lambda() / first.lambda());
    }

    /** How far a sample lies above the line through its neighbours of another size; unknown if it has none. */
    private static Estimate gap(LatticeSample sample, List<LatticeSample> others) {
        for (int index = 1; index < others.size(); index++) {
            LatticeSample left = others.get(index - 1);
            LatticeSample right = others.get(index);
            if (left.lambda() <= sample.lambda() && sample.lambda() <= right.lambda()) {
                double share = (sample.lambda() - left.lambda()) / (right.lambda() - left.lambda());
                return new Estimate(
                        sample.ratio().value()
                                - between(left.ratio().value(), right.ratio().value(), share),
                        StrictMath.hypot(
                                sample.ratio().error(),
                                between(left.ratio().error(), right.ratio().error(), share)));
            }
        }
        return Estimate.UNKNOWN;
    }

    private static double between(double from, double to, double share) {
        return from + share * (to - from);
    }

    /** From the samples near the level, and from more if those lie so close together that noise would decide it. */
    private static double slope(List<LatticeSample> ofOneSize, double level) {
        for (int fewest = 2; ; fewest++) {
            List<LatticeSample> near = near(ofOneSize, level, fewest, Double.POSITIVE_INFINITY);
            LatticeSample first = near.get(0);
            LatticeSample last = near.get(near.size() - 1);
            double fall = first.ratio().value() - last.ratio().value();
            if (fall
                            > CLEAR_FALL
                                    * StrictMath.hypot(
                                            first.ratio().error(), last.ratio().error())
                    || fewest >= ofOneSize.size()) {
                return fall / StrictMath.log(last.lambda() / first.lambda());
            }
        }
    }

    private static List<LatticeSample> near(List<LatticeSample> ofOneSize, double level, int fewest, double widest) {
        ToDoubleFunction<LatticeSample> distance =
                sample -> Math.abs(sample.ratio().value() - level);
        double needed = ofOneSize.stream()
                .mapToDouble(distance)
                .sorted()
                .limit(fewest)
                .max()
                .orElse(0);
        return ofOneSize.stream()
                .filter(sample -> distance.applyAsDouble(sample) <= Math.max(REGION, Math.min(needed, widest)))
                .toList();
    }

    /** The samples of all sizes that lie near the crossing. */
    List<LatticeSample> region(List<LatticeSample> samples) {
        return LatticeSample.sides(samples).stream()
                .flatMap(each -> near(
                        withoutDying(LatticeSample.ofSide(samples, each), lambda), level, FEWEST_POINTS, WIDEST_REGION)
                        .stream())
                .toList();
    }

    /** The λ at which ln(m − 1) of any size is about so far below the level. */
    public double lambdaAt(int otherSide, double drop) {
        return lambda * StrictMath.exp(drop / slope * StrictMath.pow((double) side / otherSide, exponent));
    }
}
