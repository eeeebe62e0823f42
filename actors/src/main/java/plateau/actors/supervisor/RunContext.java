package plateau.actors.supervisor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import plateau.actors.aggregator.LatestResults;
import plateau.actors.api.RunEvent;
import plateau.actors.store.ActorEnvironment;
import plateau.actors.store.StateFolder;
import plateau.actors.system.Networks;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Graphs;

/**
 * What a campaign supervisor is to run, and the futures through which it reports.
 *
 * @param simulate false to read what is stored and no more
 * @param opened completes when the results show all that was stored
 * @param closed completes when the results are final, with whether every turn was saved
 */
public record RunContext(
        Campaign campaign,
        boolean simulate,
        ActorEnvironment environment,
        LatestResults results,
        Graphs graphs,
        CompletableFuture<RunEvent.Progress> opened,
        CompletableFuture<Boolean> closed) {

    /** An abort makes {@code closed} fail, and no event follows that. */
    public static RunContext of(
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
        return new RunContext(
                campaign,
                simulate,
                new ActorEnvironment(folder, untilClosed, closed::completeExceptionally, journalSetAside),
                new LatestResults(campaign),
                networks.graphs(),
                new CompletableFuture<>(),
                closed);
    }
}
