package plateau.actors.walker;

/**
 * What a walker has done under a lease so far.
 *
 * @param busyNanos the time spent in the kernel
 * @param overheadNanos the time spent on restoring and saving, for each replica
 */
public record WorkDone(long steps, double ticks, long busyNanos, long overheadNanos) {
    public static final WorkDone NONE = new WorkDone(0, 0, 0, 0);
}
