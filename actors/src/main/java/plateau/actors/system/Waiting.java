package plateau.actors.system;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Waiting for whichever of several things comes first, on a thread outside the actors. */
public final class Waiting {
    private Waiting() {}

    /** Completes after a delay, or at once if that is negative. */
    public static CompletableFuture<Boolean> after(Duration delay) {
        return new CompletableFuture<Boolean>().completeOnTimeout(true, delay.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Returns when the first of the futures completes, and throws if that one failed. */
    public static void forAny(CompletableFuture<?>... futures) {
        CompletableFuture.anyOf(futures).join();
    }

    /** A thread, not yet started, that does not keep the process alive. */
    public static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }
}
