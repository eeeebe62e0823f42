package plateau.actors;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import plateau.actors.api.Outcome;
import plateau.actors.api.WorkerSettings;
import plateau.actors.cluster.ReconnectLoop;
import plateau.actors.system.StopRequest;
import plateau.actors.system.Waiting;

/** A worker that lends its threads to a coordinator. All methods may be called from any thread. */
public final class WorkerRun {
    private final StopRequest stop = new StopRequest();
    private final CompletableFuture<Outcome> outcome;

    /** Starts to look for the coordinator, and returns at once. The messages are sentences for people. */
    public WorkerRun(WorkerSettings settings, Consumer<String> messages) {
        outcome = CompletableFuture.supplyAsync(
                new ReconnectLoop(settings, messages, stop)::run,
                work -> Waiting.daemon("plateau-worker", work).start());
    }

    /** Asks the worker to hand in its work and leave, and returns at once. */
    public void stop() {
        stop.make();
    }

    /** Complete when the campaign is; failed when the worker is refused or gives up. */
    public CompletableFuture<Outcome> outcome() {
        return outcome;
    }
}
