package plateau.app.monitor;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** A clock that neither a slow disk nor other programs on the machine stretch. */
public final class CpuTime {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private CpuTime() {}

    /** The nanoseconds that this thread has computed, or the wall time where Java cannot tell. */
    public static long ofThread() {
        return THREADS.isCurrentThreadCpuTimeSupported() ? THREADS.getCurrentThreadCpuTime() : System.nanoTime();
    }
}
