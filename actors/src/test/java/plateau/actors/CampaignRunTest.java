package plateau.actors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.actors.api.Outcome;
import plateau.actors.api.RunEvent;
import plateau.actors.api.RunSettings;
import plateau.actors.store.StateFolder;
import plateau.physics.graph.Network;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Complete;
import plateau.physics.plan.Edges;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.Rate;
import plateau.physics.plan.Sweep;

class CampaignRunTest {
    private static final Network STAR = Network.fromPairs(5, new int[] {0, 1, 0, 2, 0, 3, 0, 4}, 4);

    @TempDir
    Path state;

    @Test
    void givesThePlainLoopsResultsOnAnyNumberOfThreads() {
        Campaign campaign = Campaigns.of(
                Campaigns.sweep("long", Hypercubic.torus(3, 4), Budget.of(3, 3000), 2, 3),
                Campaigns.sweep("many", new Complete(20), Budget.of(150, 10), 2),
                Campaigns.sweep(
                        "precise", Hypercubic.torus(3, 4), new Budget(2, 1_000_000, OptionalDouble.of(1e-3)), 3));
        var expected = Campaigns.expected(campaign);
        for (int threads : new int[] {1, 5}) {
            Watched run = Watched.start(campaign, state.resolve("t" + threads), threads);
            assertThat(run.outcome()).isEqualTo(new Outcome.Complete());
            assertThat(run.results()).isEqualTo(expected);
            assertThat(run.events(RunEvent.PointFinished.class)).hasSize(4);
            assertThat(run.events(RunEvent.Damaged.class)).isEmpty();
        }
    }

    @Test
    @Tag("slow")
    void aStopSavesRoughResultsOfEveryPointAndAReadingGivesTheSame() {
        Campaign endless = Campaigns.small(3, 1L << 40);
        Watched run = Watched.start(endless, state, 1);
        Watched.await(() -> run.events(RunEvent.PointProgress.class).stream()
                        .filter(event -> event.progress() > 0)
                        .map(RunEvent.PointProgress::point)
                        .distinct()
                        .count()
                == 2);
        assertThat(run.stop()).isInstanceOf(Outcome.Stopped.class);
        assertThat(run.results()).allMatch(result -> result.contains("PARTIAL") && result.contains("value=0."));
        assertThat(Campaigns.describe(CampaignRun.stored(endless, state, Path::of, event -> {})))
                .isEqualTo(run.results());
    }

    @Test
    void aStopBeforeTheStartEndsTheRun() {
        assertThat(Watched.start(Campaigns.small(1, 1L << 40), state, 1).stop()).isInstanceOf(Outcome.Stopped.class);
        assertThat(Watched.complete(Campaigns.small(1, 1L << 12), state.resolve("next"))
                        .results())
                .isEqualTo(Campaigns.expected(Campaigns.small(1, 1L << 12)));
    }

    @Test
    void growingReusesAllWork() {
        Campaign larger = Campaigns.small(3, 900);
        long fresh = Watched.complete(larger, state.resolve("fresh")).steps();
        long first = Watched.complete(Campaigns.small(2, 500), state).steps();
        Watched grown = Watched.complete(larger, state);
        assertThat(grown.results()).isEqualTo(Campaigns.expected(larger));
        assertThat(first + grown.steps()).isEqualTo(fresh);
        Watched again = Watched.complete(larger, state);
        assertThat(again.steps()).isZero();
        assertThat(again.first(RunEvent.Started.class).finishedPoints()).isEqualTo(2);
        assertThat(again.events(RunEvent.PointFinished.class)).isEmpty();
    }

    @Test
    @Tag("slow")
    void theJournalDoesNotGrowWithTheNumberOfTurns() {
        StateFolder folder = new StateFolder(state);
        Watched.complete(Campaigns.small(64, 4), state);
        long early = folder.journalSize();
        for (int ticks = 5; ticks <= 9; ticks++) {
            Watched.complete(Campaigns.small(64, ticks), state);
        }
        // Below 64 KiB the journal is not compacted.
        assertThat(folder.journalSize()).isLessThan(Math.max(2 * early, 64 << 10));
    }

    @Test
    void aLifetimeWhoseCapIsRaisedAfterRunsHitItStartsAnew() {
        assertThat(Watched.complete(lifetime(2), state).results().get(0)).contains("CAPPED");
        Watched raised = Watched.complete(lifetime(1e6), state);
        assertThat(raised.results()).isEqualTo(Campaigns.expected(lifetime(1e6)));
        assertThat(raised.events(RunEvent.Damaged.class)).isEmpty();
    }

    private static Campaign lifetime(double cap) {
        Parameters parameters = Parameters.NONE.with(Parameter.LAMBDA, 2.0).with(Parameter.CAP, cap);
        Point point = new Point("life", 7, ProcessKind.CP, "lifetime", Hypercubic.torus(1, 6), parameters);
        return Campaigns.of(new Sweep("life", List.of(point), Budget.of(2, 50)));
    }

    @Test
    void aWalkerThatThrowsIsRestarted() throws IOException {
        Path file = starFile();
        AtomicInteger calls = new AtomicInteger();
        Watched run = withNetwork(digest -> {
            if (calls.incrementAndGet() <= 2) {
                throw new IllegalStateException("not yet");
            }
            return file;
        });
        assertThat(run.outcome()).isEqualTo(new Outcome.Complete());
        assertThat(run.events(RunEvent.WalkerRestarted.class))
                .hasSize(2)
                .allMatch(event -> event.cause().contains("not yet"));
        assertThat(run.results()).isEqualTo(Campaigns.expected(starAndLattice(), new Graphs(digest -> STAR)));
    }

    @Test
    void aPointThatKeepsRunningOutOfMemoryFailsAloneAndIsTriedAgainOnResume() throws IOException {
        var expected = Campaigns.expected(starAndLattice(), new Graphs(digest -> STAR));
        Watched run = withNetwork(digest -> {
            throw new OutOfMemoryError("Java heap space");
        });
        assertThat(run.outcome())
                .isInstanceOfSatisfying(
                        Outcome.Failed.class,
                        failed -> assertThat(failed.cause()).contains("star_lambda2"));
        assertThat(run.first(RunEvent.PointFailed.class).cause()).contains("out of memory");
        assertThat(run.results().get(0)).isEqualTo(expected.get(0));
        assertThat(run.results().get(1)).contains("FAILED");
        assertThat(Campaigns.describe(CampaignRun.stored(starAndLattice(), state, Path::of, event -> {})))
                .isEqualTo(run.results());

        Path file = starFile();
        Watched resumed = withNetwork(digest -> file);
        assertThat(resumed.outcome()).isEqualTo(new Outcome.Complete());
        assertThat(resumed.results()).isEqualTo(expected);
    }

    /** An aggregator loads the network when it rebuilds a lost journal. */
    @Test
    void aFatalErrorInAnActorEndsTheRunWithItsCause() throws IOException {
        Path file = starFile();
        assertThat(withNetwork(digest -> file).outcome()).isEqualTo(new Outcome.Complete());
        Files.delete(state.resolve("journal/CURRENT"));

        Watched run = withNetwork(digest -> {
            throw new StackOverflowError("too deep");
        });

        assertThat(run.outcome())
                .isInstanceOfSatisfying(
                        Outcome.Failed.class,
                        failed -> assertThat(failed.cause()).contains("too deep"));
    }

    private static Campaign starAndLattice() {
        return Campaigns.of(
                Campaigns.sweep("lattice", Hypercubic.torus(3, 4), Budget.of(2, 100), 2),
                Campaigns.sweep("star", Edges.of(STAR, Rate.PER_EDGE), Budget.of(2, 100), 2));
    }

    private Watched withNetwork(Function<String, Path> networks) {
        return new Watched(starAndLattice(), new RunSettings(state, 1, networks, Optional.empty()));
    }

    private Path starFile() throws IOException {
        Path file = state.resolve("star");
        try (OutputStream out = Files.newOutputStream(file)) {
            STAR.write(out);
        }
        return file;
    }
}
