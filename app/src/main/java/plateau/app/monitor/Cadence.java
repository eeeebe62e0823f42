package plateau.app.monitor;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Says when something that recurs is due: often at first, when the user is looking, and then after a fifth of the time
 * that has passed, up to a limit.
 */
public final class Cadence {
    private static final int SHARE_OF_AGE = 5;

    private final long shortest;
    private final long longest;
    private final LongSupplier clock;
    private final long start;
    private long next;
    private long lastCost;

    public Cadence(Duration shortest, Duration longest) {
        this(shortest, longest, System::nanoTime);
    }

    Cadence(Duration shortest, Duration longest, LongSupplier nanoClock) {
        this.shortest = shortest.toNanos();
        this.longest = longest.toNanos();
        this.clock = nanoClock;
        this.start = nanoClock.getAsLong();
        this.next = this.shortest;
    }

    /** True once in each interval. */
    boolean isDue() {
        long age = age();
        if (age < next) {
            return false;
        }
        next = age + Math.max(shortest, Math.min(longest, age / SHARE_OF_AGE));
        return true;
    }

    /**
     * Runs a task if it is due, then rests at least {@code restFactor} times as long as the task takes. The cheaper of
     * its last two runs counts, since a first run loads classes and any run may meet a pause.
     */
    public void runIfDue(int restFactor, Runnable task) {
        if (isDue()) {
            long before = age();
            task.run();
            long after = age();
            next = Math.max(next, after + restFactor * Math.min(lastCost, after - before));
            lastCost = after - before;
        }
    }

    private long age() {
        return clock.getAsLong() - start;
    }
}
