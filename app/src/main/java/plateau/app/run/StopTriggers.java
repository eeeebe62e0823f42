package plateau.app.run;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import plateau.actors.system.Waiting;
import plateau.app.error.ExitCode;

/** Turns signals and the time limit into a request to stop the run. */
final class StopTriggers implements AutoCloseable {
    /** Some tools send one signal twice, to the process and to its group. */
    private static final Duration ECHO = Duration.ofSeconds(1);

    /** How long reading the input may hold up a stop. There is nothing to save yet. */
    private static final Duration PREPARATION_GRACE = Duration.ofSeconds(3);

    /** A stop is promised within five seconds, and the last records need a little of that. */
    private static final Duration TIME_TO_STOP = Duration.ofMillis(4400);

    private static final Duration TIME_FOR_STATUS = Duration.ofMillis(200);

    private final PrintWriter err;
    private final CompletableFuture<String> cause = new CompletableFuture<>();
    private final CompletableFuture<?> overdue = cause.thenCompose(why -> Waiting.after(TIME_TO_STOP));
    private final CompletableFuture<?> lastMoment = overdue.thenCompose(late -> Waiting.after(TIME_FOR_STATUS));
    private final AtomicReference<Long> firstSignalNanos = new AtomicReference<>();
    private final Signals signals;
    private volatile boolean preparing = true;

    StopTriggers(PrintWriter err) {
        this.err = err;
        this.signals = Signals.onEnd(this::signalled);
    }

    /** Runs the action when a stop is requested, with the reason as a sentence. */
    void onRequest(Consumer<String> action) {
        preparing = false;
        var unused = cause.thenAccept(action);
    }

    void requestAfter(Duration delay, String why) {
        var unused = cause.completeOnTimeout(why, delay.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Completes when a stop can wait no longer. */
    CompletableFuture<?> overdue() {
        return overdue;
    }

    /** Completes when not even the status can be waited for. */
    CompletableFuture<?> lastMoment() {
        return lastMoment;
    }

    private void signalled(String signal) {
        long now = System.nanoTime();
        Long first = Signals.isWarning(signal) ? null : firstSignalNanos.compareAndExchange(null, now);
        if (first != null && now - first > ECHO.toNanos()) {
            quit("Quit at a second signal. The work since the last checkpoints will be done again on resuming.");
        }
        cause.complete("Received " + signal + ".");
        var unused = Waiting.after(PREPARATION_GRACE).thenRun(() -> {
            if (preparing) {
                quit("Stopped before any work began. Give the same command again to start.");
            }
        });
    }

    /** As safe as a crash, which the stored state survives at any moment. */
    private void quit(String message) {
        err.println(message);
        err.flush();
        Runtime.getRuntime().halt(ExitCode.STOPPED_EARLY.number());
    }

    @Override
    public void close() {
        preparing = false;
        signals.close();
    }
}
