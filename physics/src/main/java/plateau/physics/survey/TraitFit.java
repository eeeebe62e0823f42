package plateau.physics.survey;

import java.util.Arrays;

/**
 * Predicts how far the mean of a result over the simulated draws lies from its mean over all surveyed ones, from one trait x
 * of their graphs.
 *
 * <p>The result of a draw is taken as A·exp(b·x). That is a straight line where draws differ little, and it also follows a
 * lifetime over many decades. The slope b is fitted by quasi-likelihood, which allows results of zero.
 */
final class TraitFit {
    /** Results bend upwards where a hub or a region starts to sustain itself, so the slope is doubled beyond the simulated draws. */
    private static final double STEEPENING = 2;

    private static final double LEAST_SKEWNESS = 0.5;
    private static final int ITERATIONS = 25;

    /** Traits that differ by a smaller share are equal but for rounding. */
    private static final double ROUNDING = 1e-9;

    private final double[] surveyed;
    private final double[] simulated;
    private final double[] results;
    private final double spread;
    private final double slope;
    private final Step last;

    /**
     * @param trait that of each surveyed draw; the simulated ones come first
     * @param results the mean result in each bin, none negative. Draw d is in the bin d mod their number.
     */
    TraitFit(double[] trait, int draws, double[] results) {
        double centre = Arrays.stream(trait, 0, draws).average().orElseThrow();
        surveyed = Arrays.stream(trait)
                .map(each -> Math.abs(each - centre) > ROUNDING * centre ? each - centre : 0)
                .toArray();
        simulated = Arrays.copyOf(surveyed, draws);
        this.results = results;
        spread = Math.sqrt(
                Arrays.stream(simulated).map(each -> each * each).average().orElseThrow());
        double fitted = 0;
        Step step = stepFrom(fitted);
        for (int iteration = 0; iteration < ITERATIONS && Double.isFinite(step.change()); iteration++) {
            fitted += Math.copySign(Math.min(Math.abs(step.change()), 0.5 / spread), step.change());
            step = stepFrom(fitted);
        }
        slope = fitted;
        last = step;
    }

    /** A measure of the scatter of the results that the trait does not explain. */
    double dispersion() {
        return last.dispersion();
    }

    /** Whether the results that it predicts for the surveyed draws are skewed, or cannot be predicted. */
    boolean hasTail() {
        double top = Arrays.stream(surveyed).map(each -> slope * each).max().orElseThrow();
        double[] predicted = Arrays.stream(surveyed)
                .map(each -> StrictMath.expm1(slope * each - top))
                .toArray();
        double mean = Arrays.stream(predicted).average().orElseThrow();
        double second = 0;
        double third = 0;
        for (double each : predicted) {
            second += (each - mean) * (each - mean) / predicted.length;
            third += (each - mean) * (each - mean) * (each - mean) / predicted.length;
        }
        return Math.abs(third) >= LEAST_SKEWNESS * second * Math.sqrt(second);
    }

    /** The larger miss at one standard error to either side of the fitted slope, as a share of the simulated mean. */
    double relativeMiss() {
        if (spread == 0) {
            // Nothing tells what a graph of another sort would give, so it may change the result by all its value.
            return (double) Arrays.stream(surveyed).filter(each -> each != 0).count() / surveyed.length;
        }
        return Math.max(miss(slope + last.error()), miss(slope - last.error()));
    }

    private double miss(double slope) {
        double top = top(slope);
        double all = Arrays.stream(surveyed)
                .map(each -> slope * each - top)
                .map(exponent -> StrictMath.exp(exponent > 0 ? STEEPENING * exponent : exponent))
                .average()
                .orElseThrow();
        double own = Arrays.stream(simulated)
                .map(each -> StrictMath.exp(slope * each - top))
                .average()
                .orElseThrow();
        return Math.abs(all / own - 1);
    }

    /** The largest exponent among the simulated draws. */
    private double top(double slope) {
        return Arrays.stream(simulated).map(each -> slope * each).max().orElseThrow();
    }

    /** A step of Fisher scoring, and the standard error of the slope. */
    private record Step(double change, double error, double dispersion) {}

    private Step stepFrom(double slope) {
        int bins = results.length;
        double[] observed = new double[bins];
        double[] expected = new double[bins];
        double[] moments = new double[bins];
        double top = top(slope);
        for (int draw = 0; draw < simulated.length; draw++) {
            double weight = Math.max(StrictMath.exp(slope * simulated[draw] - top), 1e-100);
            observed[draw % bins] += results[draw % bins];
            expected[draw % bins] += weight;
            moments[draw % bins] += weight * simulated[draw];
        }
        double allObserved = Arrays.stream(observed).sum();
        double allExpected = Arrays.stream(expected).sum();
        double centre = Arrays.stream(moments).sum() / allExpected;
        double score = 0;
        double information = 0;
        double dispersion = 0;
        for (int bin = 0; bin < bins; bin++) {
            double share = expected[bin] / allExpected;
            double surplus = observed[bin] / allObserved - share;
            double distance = moments[bin] / expected[bin] - centre;
            score += surplus * distance;
            information += share * distance * distance;
            dispersion += surplus * surplus / share / (bins - 2);
        }
        return new Step(score / information, Math.sqrt(dispersion / information), dispersion);
    }
}
