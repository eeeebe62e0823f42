package plateau.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.app.testing.Campaigns;
import plateau.app.testing.Folders;
import plateau.app.testing.LoopbackCluster;
import plateau.app.testing.PlateauProcess;

/** The cluster at full speed and with large checkpoints. Too slow for every build; docs/clusters.md has the command. */
class ClusterLongCheck {
    @TempDir
    Path work;

    @Test
    void twoWorkersGiveTheBytesOfALocalRun() throws IOException {
        Path file = campaign("size = [3, 4]", "replicas = 3, time = 1e4");
        try (LoopbackCluster cluster = new LoopbackCluster(work)) {
            PlateauProcess coordinator = cluster.coordinator("run", file, "--out", cluster.folder());
            List.of(coordinator, cluster.worker(), cluster.worker())
                    .forEach(process -> process.awaitExit().expect(0));
            assertThat(cluster.count("worker-joined")).isEqualTo(2);
            assertSameAsLocal(file, cluster);
        }
    }

    @Test
    void aCheckpointOfOverAHundredMegabytesPassesFromAStoppedWorkerToTheNext() throws IOException {
        Path file = campaign("size = 16", "replicas = 1, kernel = lanes, warmup = 1, time = 2");
        try (LoopbackCluster cluster = new LoopbackCluster(work)) {
            PlateauProcess coordinator = cluster.coordinator("run", file, "--out", cluster.folder());
            PlateauProcess first = cluster.worker();
            coordinator.await("a checkpoint", () -> cluster.count("checkpoint") > 0);
            first.signal("TERM");
            first.awaitExit().expect(3);
            List.of(coordinator, cluster.worker())
                    .forEach(process -> process.awaitExit().expect(0));
            assertThat(Folders.files(cluster.folder()))
                    .anyMatch(each -> each.toFile().length() > 100_000_000);
            assertThat(cluster.count("damage")).isZero();
            assertSameAsLocal(file, cluster);
        }
    }

    @Test
    void aWorkerOutlivesACoordinatorThatStopsAndIsResumed() throws IOException {
        Path file = campaign("size = 4", "replicas = 2, time = 1e4");
        try (LoopbackCluster cluster = new LoopbackCluster(work)) {
            PlateauProcess coordinator = cluster.coordinator("run", file, "--out", cluster.folder());
            PlateauProcess worker = cluster.worker();
            coordinator.await("a checkpoint", () -> cluster.count("checkpoint") > 0);
            coordinator.signal("TERM");
            coordinator.awaitExit().expect(3, "all work saved");
            cluster.coordinator("resume", cluster.folder()).awaitExit().expect(0);
            worker.awaitExit().expect(0, "it has stopped");
            assertSameAsLocal(file, cluster);
        }
    }

    private Path campaign(String size, String budget) throws IOException {
        return Files.writeString(work.resolve("long.conf"), """
                campaign.checkpoint-interval = 2s
                campaign.sweeps.long { process = cp, lambda = 2, graph { kind = hypercubic, dimension = 6, %s }, %s }
                """.formatted(size, budget));
    }

    private void assertSameAsLocal(Path file, LoopbackCluster cluster) {
        Campaigns.run(file, work.resolve("local")).expect(0);
        Folders.assertSameResults(cluster.folder(), work.resolve("local"));
    }
}
