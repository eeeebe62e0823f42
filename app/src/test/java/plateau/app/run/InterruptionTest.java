package plateau.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.app.testing.Campaigns;
import plateau.app.testing.Exit;
import plateau.app.testing.Folders;
import plateau.app.testing.PlateauProcess;

/** Interrupts the real process. The campaign has one replica, so all that is resumed comes from inside a replica. */
class InterruptionTest {
    private static final String ONE_REPLICA = """
            campaign {
              checkpoint-interval = 100ms
              sweeps.long {
                process = cp, kernel = scalar, lambda = 2, replicas = 1, time = 6e4
                graph { kind = hypercubic, dimension = 6, size = 3 }
              }
            }
            """;

    @TempDir
    Path scratch;

    private Path file;
    private Path folder;

    @BeforeEach
    void writeCampaign() throws IOException {
        file = Files.writeString(scratch.resolve("long.conf"), ONE_REPLICA);
        folder = scratch.resolve("results/long");
    }

    @Test
    @Tag("slow")
    void aCampaignOutlivesAKillAndBothSignalsWhileItIsWatched() throws IOException {
        killWhileASecondProcessIsRefused();
        try (PlateauProcess watch = PlateauProcess.start(scratch, "watch", folder)) {
            watch.awaitMessage("not running (crashed)");
            stopBy("TERM");
            stopBy("INT");
            Campaigns.resume(folder).expect(0);
            assertThat(watch.awaitExit().expect(0).out())
                    .containsSubsequence("Running", "The last run crashed", "SIGTERM", "SIGINT", "Complete");
        }
        List<Double> found = numbers("started", "progress");
        assertThat(found).hasSize(4).isSorted().doesNotHaveDuplicates();
        assertNothingLostAtTheStops(found.subList(2, 4));
        assertThat(Folders.events(folder, "damage")).isEmpty();

        Campaigns.run(file, scratch.resolve("undisturbed")).expect(0);
        Folders.assertSameResults(folder, scratch.resolve("undisturbed"));
    }

    @Test
    void aTimeLimitStopsAnEndlessCampaignWithItsResultsSoFar() {
        Exit exit = Campaigns.run(file, folder, "--set", "sweeps.long.time=1e10", "--max-time", "1ms");

        exit.expect(3, "--max-time", "plateau resume");
        assertThat(exit.out()).contains("partial");
        assertThat(Exit.of("status", folder).out()).contains("stopped", "--max-time");
    }

    @Test
    void aSchedulersWarningsSaveAndStop() {
        try (PlateauProcess process = PlateauProcess.start(scratch, "run", file, "--set", "sweeps.long.time=1e10")) {
            process.awaitMessage("Running");
            process.signal("USR2");
            process.signal("USR1");
            process.awaitExit().expect(3, "Received SIGUSR", "plateau resume");
        }
    }

    @Test
    @Tag("slow")
    void resultsAndEstimatesAppearWhileTheCampaignRuns() {
        try (PlateauProcess process = PlateauProcess.start(scratch, "run", file, "--set", "sweeps.long.time=1e10")) {
            process.await("summary.csv appeared", () -> Files.exists(folder.resolve("summary.csv")));
            process.await(
                    "an estimate was told",
                    () -> Folders.events(folder, "estimate").stream()
                            .anyMatch(event -> event.get("message").toString().contains("density = 0.4")));
            process.await(
                    "the status had one", () -> Exit.of("status", folder).out().matches("(?s).*density +0\\.4.*"));
            assertThat(Folders.events(folder, "progress").get(0)).containsKeys("progress", "rate", "workers");
        }
    }

    private void killWhileASecondProcessIsRefused() {
        try (PlateauProcess process = PlateauProcess.startSlowed(scratch, "run", file, "--logs", "logs")) {
            process.await(
                    "a checkpoint", () -> Folders.events(folder, "checkpoint").size() >= 2);
            process.signal("STOP");
            assertThat(Exit.of("status", folder).out()).contains("running as process " + process.pid());
            Campaigns.resume(folder).expect(1, "in use by another Plateau process");
            Exit.of("report", folder).expect(1, "in use by another Plateau process");
            process.kill();
        }
        assertThat(Exit.of("status", folder).expect(0).out()).contains("crashed", "plateau resume");
        assertThat(scratch.resolve("logs/long.log")).content().contains("Running 1 point");
    }

    private void stopBy(String signal) {
        int checkpoints = Folders.events(folder, "checkpoint").size();
        try (PlateauProcess process = PlateauProcess.startSlowed(scratch, "resume", folder)) {
            process.await(
                    "a checkpoint", () -> Folders.events(folder, "checkpoint").size() > checkpoints);
            process.signal(signal);
            process.awaitExit().expect(3, "Received SIG" + signal, "plateau resume");
        }
    }

    /** On an overloaded machine a stop may run out of time, and must then say so. */
    private void assertNothingLostAtTheStops(List<Double> resumedAt) {
        for (int stop = 0; stop < resumedAt.size(); stop++) {
            Map<String, Object> ended = Folders.events(folder, "ended").get(stop);
            if (!ended.get("message").toString().contains("Saving took too long")) {
                assertThat(ended).containsEntry("progress", resumedAt.get(stop));
            }
        }
    }

    private List<Double> numbers(String kind, String field) {
        List<Map<String, Object>> events = Folders.events(folder, kind);
        return events.stream().map(event -> (Double) event.get(field)).toList();
    }
}
