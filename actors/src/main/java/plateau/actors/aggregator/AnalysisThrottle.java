package plateau.actors.aggregator;

import java.time.Duration;

/** Limits a sweep's running analysis to a small share of the time, after a first half second. */
final class AnalysisThrottle {
    private static final double SHARE = 0.015;
    private static final double CREDIT_NANOS = 5e8;
    private static final long SHORTEST_WAIT_NANOS = 250_000_000;

    private final long started;
    private final int sweeps;
    private long used;

    /** The sweeps of a campaign divide the share among them. */
    AnalysisThrottle(long started, int sweeps) {
        this.started = started;
        this.sweeps = sweeps;
    }

    void spend(long nanos) {
        used += nanos;
    }

    boolean hasCredit(long now) {
        return nanosToCredit(now) <= 0;
    }

    /** How long to put off the next analysis. */
    Duration pause(long now, boolean urgent) {
        return Duration.ofNanos(Math.max(SHORTEST_WAIT_NANOS, urgent ? 0 : nanosToCredit(now)));
    }

    private long nanosToCredit(long now) {
        return (long) (((double) used * sweeps - CREDIT_NANOS) / SHARE) - (now - started);
    }
}
