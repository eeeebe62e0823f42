package plateau.app.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import plateau.actors.store.Disk;
import plateau.actors.system.Waiting;

/** Writes files on other threads, so that a slow disk holds up neither the display nor a stop. */
public final class Background {
    private Background() {}

    /** Runs a task every second. An executor would swallow its fatal errors, so they go to the thread's handler. */
    public static void repeat(ScheduledExecutorService threads, Runnable task) {
        Runnable reporting = () -> {
            try {
                task.run();
            } catch (Error fatal) {
                Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), fatal);
            }
        };
        var unused = threads.scheduleWithFixedDelay(reporting, 1, 1, TimeUnit.SECONDS);
    }

    public static CompletableFuture<Void> write(Executor threads, Disk.Action write) {
        return CompletableFuture.runAsync(
                () -> {
                    try {
                        write.run();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                threads);
    }

    /** Waits for a write until the deadline, and throws what it threw. */
    public static void await(CompletableFuture<?> write, CompletableFuture<?> deadline) throws IOException {
        try {
            Waiting.forAny(write, deadline);
        } catch (CompletionException e) {
            if (e.getCause() instanceof UncheckedIOException fault && fault.getCause() != null) {
                throw fault.getCause();
            }
            throw e;
        }
    }
}
