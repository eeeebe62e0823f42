package plateau.actors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.actors.api.Outcome;
import plateau.actors.api.RunEvent;
import plateau.actors.store.Checkpoint;
import plateau.actors.store.StateFolder;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Point;
import plateau.physics.plan.Sweep;

/** The stored points began on the scalar kernel, where a new point takes the lanes. */
class KernelVersionsTest {
    private static final String OLD = "stationary-scalar/1";

    @TempDir
    Path state;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStoredPointGrowsOnItsKernelAndANewOneTakesTodays(boolean journalLost) throws IOException {
        Watched.complete(pinned(campaign(Budget.of(2, 40), 3), OLD), state);
        if (journalLost) {
            Files.delete(state.resolve("journal/CURRENT"));
        }
        Campaign grown = campaign(Budget.of(3, 60), 3, 4);

        Watched run = Watched.complete(grown, state);

        List<String> today = Campaigns.expected(grown);
        List<String> old = Campaigns.expected(pinned(grown, OLD));
        assertThat(old).doesNotContainAnyElementsOf(today);
        assertThat(run.results()).containsExactly(old.get(0), today.get(1));
        assertThat(run.first(RunEvent.Started.class).kernels()).hasSize(2).contains(OLD);
        assertThat(run.events(RunEvent.Damaged.class)).hasSize(journalLost ? 1 : 0);
    }

    @Test
    void aLedgerThatAReadingRebuiltKeepsItsKernelWhenTheCheckpointsGoToo() throws IOException {
        Campaign stored = campaign(Budget.of(1, 40), 3);
        Watched.complete(pinned(stored, OLD), state);
        Files.delete(state.resolve("journal/CURRENT"));
        CampaignRun.stored(stored, state, Path::of, event -> {});
        Files.move(state.resolve("checkpoints"), state.resolve("lost"));
        Campaign grown = campaign(Budget.of(1, 60), 3);

        assertThat(Watched.complete(grown, state).results()).isEqualTo(Campaigns.expected(pinned(grown, OLD)));
    }

    @Test
    void moreReplicasWithAPrecisionStayOnTheKernel() {
        Watched.complete(pinned(campaign(new Budget(2, 40, OptionalDouble.of(1e-9)), 3), OLD), state);
        Campaign grown = campaign(new Budget(3, 40, OptionalDouble.of(1e-9)), 3);

        assertThat(Watched.complete(grown, state).results()).isEqualTo(Campaigns.expected(pinned(grown, OLD)));
    }

    @Test
    void aKernelThatThisReleaseLacksIsRefusedAndItsCheckpointKept() throws IOException {
        Campaign campaign = campaign(Budget.of(1, 40), 3);
        Point point = campaign.sweeps().get(0).points().get(0);
        StateFolder folder = new StateFolder(state);
        Path file = folder.checkpoints(point.id()).current(0);
        try (OutputStream out = folder.append(file)) {
            Checkpoint.Header header = new Checkpoint.Header("stationary-scalar/999", 1, 1);
            Checkpoint.of(Checkpoint.owner(point.id(), point.seed(), 0), header, replica -> {})
                    .writeTo(out);
        }

        assertThat(Watched.start(campaign, state, 1).outcome())
                .isInstanceOfSatisfying(
                        Outcome.Failed.class,
                        failed -> assertThat(failed.cause()).contains("stationary-scalar/999", "new folder"));
        assertThat(file).exists();
    }

    private static Campaign campaign(Budget budget, double... lambdas) {
        return Campaigns.of(Campaigns.sweep("s", Hypercubic.torus(3, 4), budget, lambdas));
    }

    private static Campaign pinned(Campaign campaign, String kernel) {
        Sweep sweep = campaign.sweeps().get(0);
        List<Point> points =
                sweep.points().stream().map(point -> point.pinnedTo(kernel)).toList();
        return Campaigns.of(new Sweep(sweep.name(), points, sweep.budget()));
    }
}
