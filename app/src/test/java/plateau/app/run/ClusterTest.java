package plateau.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.app.testing.Campaigns;
import plateau.app.testing.Exit;
import plateau.app.testing.Folders;
import plateau.app.testing.LoopbackCluster;
import plateau.app.testing.PlateauProcess;

/** Campaigns on a cluster, with real JVMs on loopback. */
class ClusterTest {
    /** One-slice turns of so many replicas keep resting workers busy for minutes, and another for seconds. */
    private static final String MANY_TURNS = """
            include required("every-measure.conf")
            campaign.checkpoint-interval = 1ms
            campaign.sweeps.many {
              process = cp, kernel = scalar, replicas = 300, time = 1000, lambda = 3
              graph { kind = complete, size = 50 }
            }
            """;

    /** A worker reads neither file, and gets their content from the coordinator. */
    private static final String OUTBREAK = """
            campaign.sweeps.outbreak {
              measure = decay, lambda = 3, times = [1, 4], runs = 100, field = 0.01
              graph { kind = edges, file = "wheel.edges", death-rates = "wheel.rates" }
              start = [2, 5], lambda-changes = [{ time = 2, factor = 0.25 }]
            }
            """;

    @TempDir
    Path work;

    @Test
    void aWorkerGivesTheBytesOfALocalRun() throws IOException {
        Path file = campaignFile(Campaigns.RING + OUTBREAK);
        try (LoopbackCluster cluster = new LoopbackCluster(work)) {
            PlateauProcess coordinator = cluster.coordinator("run", file, "--out", cluster.folder());

            Exit.of("worker", "--join", cluster.address(), "--keys", cluster.keys())
                    .expect(0, "complete");

            Campaigns.run(file, work.resolve("local")).expect(0);
            coordinator.awaitExit().expect(0);
            Folders.assertSameResults(cluster.folder(), work.resolve("local"));
        }
    }

    @Test
    @Tag("slow")
    void workersAndTheCoordinatorMayDieOrFreezeWithoutChangingAByte() throws IOException {
        Path file = campaignFile(MANY_TURNS);
        try (LoopbackCluster cluster = new LoopbackCluster(work)) {
            PlateauProcess coordinator = cluster.coordinator("run", file, "--out", cluster.folder());
            PlateauProcess killed = cluster.worker("--rest", "1s");
            PlateauProcess frozen = cluster.worker("--rest", "1s");
            cluster.awaitJoins(killed, 1);
            cluster.awaitJoins(frozen, 1);
            coordinator.await("both workers have a rate", () -> cluster.workersWithARate() == 2);

            killed.kill();
            frozen.signal("STOP");
            PlateauProcess added = cluster.worker("--rest", "1s");
            Campaigns.run(file, work.resolve("local")).expect(0);
            coordinator.await("both are given up", () -> cluster.count("worker-left") >= 2);
            frozen.signal("CONT");
            cluster.awaitJoins(frozen, 2);
            cluster.awaitJoins(added, 1);

            coordinator.kill();
            int frozenJoins = cluster.joins(frozen);
            int addedJoins = cluster.joins(added);
            PlateauProcess resumed = cluster.coordinator("resume", cluster.folder());
            cluster.awaitJoins(frozen, frozenJoins + 1);
            cluster.awaitJoins(added, addedJoins + 1);
            Exit.of("keys", work.resolve("others")).expect(0);
            Exit.of("worker", "--join", cluster.address(), "--keys", work.resolve("others"))
                    .expect(1, "other keys");
            Exit.of("worker", "--join", cluster.address(), "--keys", cluster.keys())
                    .expect(0, "complete");

            List.of(resumed, frozen, added)
                    .forEach(process -> process.awaitExit().expect(0));
            assertThat(cluster.count("damage")).isZero();
            Folders.assertSameResults(cluster.folder(), work.resolve("local"));
        }
    }

    private Path campaignFile(String text) throws IOException {
        for (String name : List.of("every-measure.conf", "wheel.edges", "wheel.rates")) {
            Files.copy(Campaigns.everyMeasure().resolveSibling(name), work.resolve(name));
        }
        return Files.writeString(work.resolve("cluster.conf"), text);
    }
}
