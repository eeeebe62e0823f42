package plateau.actors.system;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** A request to stop the run, which may come at any time or never. */
public final class StopRequest {
    private final CompletableFuture<Long> made = new CompletableFuture<>();

    public void make() {
        made.complete(System.nanoTime());
    }

    public boolean isMade() {
        return made.isDone();
    }

    /** Completes so long after the request. */
    public CompletableFuture<Boolean> after(Duration delay) {
        return made.thenCompose(when -> Waiting.after(delay.minusNanos(System.nanoTime() - when)));
    }
}
