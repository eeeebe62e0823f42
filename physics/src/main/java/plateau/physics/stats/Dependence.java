package plateau.physics.stats;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** How the ticks of one replica depend on each other. */
public sealed interface Dependence {
    /**
     * Independent batches of at most {@code ticks} ticks, a power of two, each starting at a multiple of its length.
     *
     * @param wereUsed whether a run with these sums had any batch at all. If not, each tick is independent.
     */
    record Batches(long ticks, Predicate<Sums> wereUsed) implements Dependence {
        public Batches(long ticks) {
            this(ticks, sums -> true);
        }
    }

    /** Nothing is known, and only whole replicas count as independent. */
    record WholeReplicas() implements Dependence {}

    /**
     * One correlated time series.
     *
     * @param probe from the sums of the whole run, a slow observable, whose autocorrelation and drift are examined
     * @param memory the ticks that a bin should outlast even if the probe shows no correlation
     * @param leastCorrelationTime a lower bound, in ticks, on the time of the slowest mode that matters. The probe misses
     *     such a mode if it lies under fast noise, or if a short run happens to sit still.
     * @param slowMemory from the sums of the whole run, the ticks that a bin should outlast even if few bins remain
     */
    record Series(
            Function<Sums, ToDoubleFunction<Sums>> probe,
            double memory,
            double leastCorrelationTime,
            ToDoubleFunction<Sums> slowMemory)
            implements Dependence {
        public Series(ToDoubleFunction<Sums> probe, double memory, double leastCorrelationTime) {
            this(total -> probe, memory, leastCorrelationTime, sums -> 0);
        }
    }
}
