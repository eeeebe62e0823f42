package plateau.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import plateau.actors.system.Waiting;
import plateau.app.error.ExitCode;

/**
 * Ends the process with exit code 1 after an error that a thread did not survive, or once the collector leaves no time
 * for anything else. The command first gets a few seconds to end by itself, and to record why.
 */
final class FatalErrors {
    private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(6);
    private static final long WINDOW_NANOS = TimeUnit.SECONDS.toNanos(15);
    private static final double THRASHING_SHARE = 0.95;

    /** A suspended process can spend a whole window in a single collection. */
    private static final int FEWEST_COLLECTIONS = 3;

    private final OutputStream err = new FileOutputStream(FileDescriptor.err);
    private final byte[] outOfMemory = line(Failures.OUT_OF_MEMORY);
    private final Thread watchdog = Waiting.daemon("plateau-watchdog", this::watch);
    private volatile @Nullable Throwable first;

    /** Is given up at the first error, so that there is memory with which to report it. */
    @SuppressWarnings("UnusedVariable")
    private volatile byte @Nullable [] reserve = new byte[2 << 20];

    private FatalErrors() {}

    static FatalErrors install() {
        FatalErrors errors = new FatalErrors();
        Thread.setDefaultUncaughtExceptionHandler((thread, cause) -> errors.record(cause));
        errors.watchdog.start();
        return errors;
    }

    /** Ends the process as the command asks, unless it has overlooked a fatal error. */
    void exit(int code) {
        if (first != null && code != ExitCode.FAILURE.number()) {
            halt();
        }
        System.exit(code);
    }

    private void record(Throwable cause) {
        reserve = null;
        if (first == null) {
            first = cause;
        }
        LockSupport.unpark(watchdog);
    }

    private void watch() {
        try {
            awaitTrouble();
            long end = System.nanoTime() + GRACE_NANOS;
            while (first != null && end - System.nanoTime() > 0) {
                LockSupport.parkNanos(end - System.nanoTime());
            }
        } finally {
            halt();
        }
    }

    private void awaitTrouble() {
        long millis = 0;
        long collections = 0;
        while (first == null) {
            long start = System.nanoTime();
            LockSupport.parkNanos(WINDOW_NANOS);
            try {
                long moreMillis = total(GarbageCollectorMXBean::getCollectionTime) - millis;
                long moreCollections = total(GarbageCollectorMXBean::getCollectionCount) - collections;
                long window = Math.max(WINDOW_NANOS, System.nanoTime() - start);
                if (moreCollections >= FEWEST_COLLECTIONS
                        && 1e6 * (double) moreMillis > THRASHING_SHARE * (double) window
                        && isHeapFull()) {
                    return;
                }
                millis += moreMillis;
                collections += moreCollections;
            } catch (OutOfMemoryError perhapsOneReplicas) {
                // A replica that is too large fails alone; only an error that ends a thread is fatal.
            }
        }
    }

    /** Collectors that run beside the program report their cycles too, and those hold nothing up. */
    private static long total(ToLongFunction<GarbageCollectorMXBean> figure) {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> !collector.getName().matches(".*(Cycles|Concurrent).*"))
                .mapToLong(figure)
                .sum();
    }

    private static boolean isHeapFull() {
        Runtime java = Runtime.getRuntime();
        return java.totalMemory() - java.freeMemory() > java.maxMemory() / 4 * 3;
    }

    /** As safe as a crash, which the stored state survives at any moment. */
    private void halt() {
        reserve = null;
        try {
            Throwable cause = first;
            err.write(
                    cause == null || cause instanceof OutOfMemoryError
                            ? outOfMemory
                            : line("Plateau met a fatal error: " + cause + "."));
        } catch (IOException closed) {
            // The exit code still tells.
        } finally {
            Runtime.getRuntime().halt(ExitCode.FAILURE.number());
        }
    }

    private static byte[] line(String cause) {
        return (cause + " A campaign can be resumed from its last checkpoints.\n").getBytes(StandardCharsets.UTF_8);
    }
}
