package plateau.actors.aggregator;

import java.time.Duration;

/** Holds a sweep's running analysis to a small share of the time, after a first credit for early results. */
final class Allowance {
    private static final double SHARE = 0.015;
    private static final double CREDIT_NANOS = 5e8;
    private static final long SHORTEST_WAIT_NANOS = 250_000_000;

    private final long started;
    private final int sweeps;
    private long used;

    /** An allowance from the given moment, for one of so many sweeps. */
    Allowance(long started, int sweeps) {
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
