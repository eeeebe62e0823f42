package plateau.actors.supervisor;

import java.util.concurrent.CompletableFuture;
import plateau.actors.aggregator.Scoreboard;
import plateau.actors.api.RunEvent;
import plateau.actors.store.Surroundings;
import plateau.physics.graph.Graphs;
import plateau.physics.plan.Campaign;

/**
 * What a campaign supervisor is to do, and where it tells how far it has come.
 *
 * @param simulate false to read what is stored and no more
 * @param opened completes when the scoreboard shows all that was stored
 * @param closed completes when the scoreboard is exact for the last time, with whether every turn was saved
 */
public record Commission(
        Campaign campaign,
        boolean simulate,
        Surroundings surroundings,
        Scoreboard scoreboard,
        Graphs graphs,
        CompletableFuture<RunEvent.Progress> opened,
        CompletableFuture<Boolean> closed) {}
