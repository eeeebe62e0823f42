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
    private final LongSupplier cpu;
    private final long start;
    private long next;
    private long lastCost;

    public Cadence(Duration shortest, Duration longest) {
        this(shortest, longest, System::nanoTime, CpuTime::ofThread);
    }

    Cadence(Duration shortest, Duration longest, LongSupplier nanoClock, LongSupplier cpuClock) {
        this.shortest = shortest.toNanos();
        this.longest = longest.toNanos();
        this.clock = nanoClock;
        this.cpu = cpuClock;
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
     * Runs a task if it is due, then rests at least {@code restFactor} times the CPU time that it took; waiting for a
     * slow disk costs nothing. The cheaper of its last two runs counts, since a first run loads classes.
     */
    public void runIfDue(int restFactor, Runnable task) {
        if (isDue()) {
            long before = cpu.getAsLong();
            task.run();
            long cost = cpu.getAsLong() - before;
            next = Math.max(next, age() + restFactor * Math.min(lastCost, cost));
            lastCost = cost;
        }
    }

    private long age() {
        return clock.getAsLong() - start;
    }
}
