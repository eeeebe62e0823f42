package plateau.physics.extrapolation;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import plateau.physics.result.Curve;
import plateau.physics.result.Estimate;
import plateau.physics.result.PointResult;
import plateau.physics.result.Table;

/**
 * Tells from the data which sizes are clear of the critical region. Inside it, observables follow powers of N that a series in
 * 1/N cannot describe, however well it fits. Each method takes samples in ascending order, and gives the scale from which all
 * are clear; {@link #NONE} if the largest is not.
 */
final class CriticalRegion {
    static final long NONE = Long.MAX_VALUE;

    /** Var(n)/⟨n⟩² falls as 1/N in the active phase. At the threshold it is 0.17 on a line, and more elsewhere. */
    private static final double LARGEST_RELATIVE_VARIANCE = 0.05;

    /** Below the threshold ⟨n⟩ stops growing with N. At the threshold it grows as a power from 0.5 to 0.75. */
    private static final double LARGEST_INACTIVE_POWER = 0.15;

    /** Above the threshold the lifetime outgrows every power of N. At the threshold the power is at most 1.6. */
    private static final double SMALLEST_ACTIVE_POWER = 3;

    private CriticalRegion() {}

    /** Whether the particle number is sharp, as in the metastable state. A result that does not say passes. */
    static boolean isMetastable(PointResult result) {
        double ratio = result.observable("moment_ratio")
                .map(observable -> observable.estimate().value())
                .or(() -> result.curve().map(Curve::table).flatMap(CriticalRegion::momentRatio))
                .orElse(1.0);
        return !(ratio > 1 + LARGEST_RELATIVE_VARIANCE);
    }

    private static Optional<Double> momentRatio(Table histogram) {
        if (!histogram.has("log_probability")) {
            return Optional.empty();
        }
        double[] numbers = histogram.column("n");
        double[] logs = histogram.column("log_probability");
        double mean = 0;
        double square = 0;
        for (int row = 0; row < numbers.length; row++) {
            double chance = Double.isNaN(logs[row]) ? 0 : StrictMath.exp(logs[row]);
            mean += chance * numbers[row];
            square += chance * numbers[row] * numbers[row];
        }
        return Optional.of(square / mean / mean);
    }

    /** From samples of the density. */
    static long inactiveFrom(List<Sample> densities) {
        return from(densities, (smaller, larger) -> {
            Estimate power = power(smaller.logarithm(), larger.logarithm());
            return 1 + power.value() + power.error() < LARGEST_INACTIVE_POWER;
        });
    }

    /** From samples of ln τ. */
    static long longLivedFrom(List<Sample> logLifetimes) {
        return from(logLifetimes, (smaller, larger) -> {
            Estimate power = power(smaller, larger);
            return power.value() - power.error() > SMALLEST_ACTIVE_POWER;
        });
    }

    /** Each sample is compared with the first of twice its size, to outweigh the noise; the last ones with the largest. */
    private static long from(List<Sample> samples, BiPredicate<Sample, Sample> clear) {
        long from = NONE;
        for (int index = samples.size() - 2; index >= 0; index--) {
            Sample smaller = samples.get(index);
            Optional<Sample> twice = samples.stream()
                    .filter(each -> each.scale() >= 2 * smaller.scale())
                    .findFirst();
            if (clear.test(smaller, twice.orElse(samples.get(samples.size() - 1)))) {
                from = (long) smaller.scale();
            } else if (twice.isPresent()) {
                break;
            }
        }
        return from;
    }

    /** The slope against ln N. */
    private static Estimate power(Sample smaller, Sample larger) {
        double step = StrictMath.log(larger.scale() / smaller.scale());
        return new Estimate(
                (larger.estimate().value() - smaller.estimate().value()) / step,
                StrictMath.hypot(larger.estimate().error(), smaller.estimate().error()) / step);
    }
}
