package plateau.actors.schedule;

import plateau.actors.walker.WorkDone;

/**
 * How fast a point goes, in seconds.
 *
 * @param spent the time that its replicas have had, over all runs
 * @param perTick the time that one replica takes for a tick
 * @param overhead the time to restore and save one replica
 * @param lastOverhead the latest sample of that; it counts only once a second sample confirms it
 */
public record PointSpeed(double spent, double perTick, double overhead, double lastOverhead) {
    private static final double SECONDS_PER_STEP = 1e-8;
    private static final double BYTES_PER_SECOND = 2e9;

    /** The speed of a point that has not run yet. */
    public static PointSpeed guess(double stepsPerTick, long memory) {
        double overhead = memory / BYTES_PER_SECOND;
        return new PointSpeed(0, stepsPerTick * SECONDS_PER_STEP, overhead, overhead);
    }

    /** The speed after one more turn. */
    public PointSpeed after(WorkDone work) {
        double busy = work.busyNanos() * 1e-9;
        double sample = work.overheadNanos() * 1e-9;
        double tick = work.ticks() > 0 ? busy / work.ticks() : Math.max(perTick, busy);
        return new PointSpeed(spent + busy, tick, Math.min(sample, lastOverhead), sample);
    }
}
