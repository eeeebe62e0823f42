package plateau.actors.supervisor;

import java.util.concurrent.CompletableFuture;
import plateau.actors.aggregator.LatestResults;
import plateau.actors.api.RunEvent;
import plateau.actors.store.ActorEnvironment;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Graphs;

/**
 * What a campaign supervisor is to run, and the futures through which it reports.
 *
 * @param simulate false to read what is stored and no more
 * @param opened completes when the results show all that was stored
 * @param saved completes when no lease is left, with whether every turn was saved
 * @param closed completes when the results are final; an abort fails it
 */
public record RunContext(
        Campaign campaign,
        boolean simulate,
        ActorEnvironment environment,
        LatestResults results,
        Graphs graphs,
        CompletableFuture<RunEvent.Progress> opened,
        CompletableFuture<Boolean> saved,
        CompletableFuture<Void> closed) {}
