package plateau.actors.supervisor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import plateau.actors.aggregator.Scoreboard;
import plateau.actors.api.RunEvent;
import plateau.actors.store.StateFolder;
import plateau.actors.store.Surroundings;
import plateau.actors.system.Networks;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Graphs;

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
        CompletableFuture<Boolean> closed) {

    /** A commission that nobody has begun. An alarm makes {@code closed} fail, and no event follows that. */
    public static Commission of(
            Campaign campaign,
            boolean simulate,
            StateFolder folder,
            Function<String, Path> networkFiles,
            Consumer<RunEvent> events,
            boolean journalSetAside) {
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Consumer<RunEvent> untilClosed = event -> {
            if (!closed.isDone()) {
                events.accept(event);
            }
        };
        Networks networks = digest -> Files.newInputStream(networkFiles.apply(digest));
        return new Commission(
                campaign,
                simulate,
                new Surroundings(folder, untilClosed, closed::completeExceptionally, journalSetAside),
                new Scoreboard(campaign),
                networks.graphs(),
                new CompletableFuture<>(),
                closed);
    }
}
