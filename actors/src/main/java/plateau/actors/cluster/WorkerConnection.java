package plateau.actors.cluster;

import akka.actor.Address;
import java.util.concurrent.CompletableFuture;
import plateau.actors.api.Outcome;
import plateau.actors.api.WorkerSettings;

/**
 * One connection of a worker to a coordinator.
 *
 * @param welcomed completes when the coordinator has taken the worker on
 * @param ended completes with how the connection ended
 */
record WorkerConnection(
        WorkerSettings settings,
        Address coordinator,
        String name,
        String version,
        CompletableFuture<Boolean> welcomed,
        CompletableFuture<End> ended) {
    sealed interface End {}

    /** The worker should look for the coordinator again. */
    record Lost(String reason) implements End {}

    /** The worker has no more to do. */
    record Over(Outcome outcome) implements End {}
}
