package plateau.physics.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One observable's value in each of the finest bins: how it is correlated in time, and whether it drifts. */
final class ProbeSeries {
    private record Sample(int bin, double ticks, double value) {}

    /** Row after row, each in the order of time. */
    private final List<Sample> samples = new ArrayList<>();

    ProbeSeries(List<TimeBins> rows, ToDoubleFunction<Sums> probe) {
        for (TimeBins row : rows) {
            for (int bin = 0; bin < row.bins().size(); bin++) {
                Sums sums = Sums.of(row.bins().get(bin));
                samples.add(new Sample(bin, sums.ticks(), probe.applyAsDouble(sums)));
            }
        }
    }

    /**
     * The autocorrelation time τ, in bins. If correlations fall as e^(−t/τ), neighbouring bins of length x·τ have the
     * correlation r = (1 − e^−x)² / 2(x − 1 + e^−x), whose inverse is x ≈ 1.5(1 − r)/r^0.6. Half an error is taken off r,
     * so that noise seldom passes for correlation.
     */
    double autocorrelationTime() {
        double r = Math.max(0, Math.min(0.999, correlation() - correlationError() * (1 - correlation()) / 2));
        return StrictMath.pow(r, 0.6) / (1.5 * (1 - r));
    }

    boolean isCorrelated() {
        return correlation() > 2.5 * correlationError();
    }

    /** The correlation between neighbouring bins of a row; 0 if there are none, or nothing varies. */
    private double correlation() {
        double mean = mean(samples);
        double products = 0;
        for (int index = 1; index < samples.size(); index++) {
            if (samples.get(index).bin() > 0) {
                products += deviation(samples.get(index - 1), mean) * deviation(samples.get(index), mean);
            }
        }
        double correlation = products / pairs() / variancePerTick(samples);
        return Double.isFinite(correlation) ? correlation : 0;
    }

    /** The standard error of {@link #correlation} if the bins are independent. */
    private double correlationError() {
        return 1 / Math.sqrt(Math.max(1, pairs()));
    }

    /** How far the first bins lie from the second half of the run, in errors; 0 if too few bins tell. */
    double drift() {
        int half = (samples.stream().mapToInt(Sample::bin).max().orElse(0) + 1) / 2;
        List<Sample> early =
                samples.stream().filter(sample -> sample.bin() == 0).toList();
        List<Sample> late =
                samples.stream().filter(sample -> sample.bin() >= half).toList();
        if (half == 0 || late.size() < Jackknife.FEWEST_BINS) {
            return 0;
        }
        double error = Math.sqrt(variancePerTick(late) * (1 / ticks(early) + 1 / ticks(late)));
        // Few bins know their own scatter poorly: this maps Student's t to about the same odds on a normal scale.
        double freedom = late.size() - 1.0;
        double t = (mean(early) - mean(late)) / error;
        return error > 0 ? Math.sqrt(freedom * StrictMath.log1p(t * t / freedom)) : 0;
    }

    private double pairs() {
        return (double) samples.stream().filter(sample -> sample.bin() > 0).count();
    }

    private static double deviation(Sample sample, double mean) {
        return (sample.value() - mean) * Math.sqrt(sample.ticks());
    }

    private static double ticks(List<Sample> samples) {
        return sum(samples, Sample::ticks);
    }

    private static double mean(List<Sample> samples) {
        return sum(samples, sample -> sample.ticks() * sample.value()) / ticks(samples);
    }

    private static double variancePerTick(List<Sample> samples) {
        double mean = mean(samples);
        return sum(samples, sample -> deviation(sample, mean) * deviation(sample, mean)) / (samples.size() - 1);
    }

    /** A plain loop, since the rounding of a stream's sum differs between releases of Java. */
    private static double sum(List<Sample> samples, ToDoubleFunction<Sample> term) {
        double sum = 0;
        for (Sample sample : samples) {
            sum += term.applyAsDouble(sample);
        }
        return sum;
    }
}
