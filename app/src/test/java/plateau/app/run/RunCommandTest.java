package plateau.app.run;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.testing.Campaigns.run;
import static plateau.app.testing.Folders.assertSameResults;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.app.testing.Campaigns;
import plateau.app.testing.Exit;
import plateau.app.testing.Folders;
import plateau.app.text.Shell;

class RunCommandTest {
    @TempDir
    Path scratch;

    private Path file;
    private Path folder;

    @BeforeEach
    void writeCampaign() throws IOException {
        file = Files.writeString(scratch.resolve("ring.conf"), Campaigns.RING);
        folder = scratch.resolve("my results");
    }

    @Test
    void aRunPrintsItsTableAndLeavesItsRecords() throws IOException {
        Exit exit = run(file, folder).expect(0, "Running 2 points", "Complete");

        assertThat(exit.out()).contains("ring", "density").doesNotContain("Complete");
        assertThat(folder.resolve("histograms/ring_D1_L8_lambda2.5.csv")).isNotEmptyFile();
        assertThat(folder.resolve("report.html")).isNotEmptyFile();
        assertThat(Folders.events(folder, "point-finished")).hasSize(2);
        assertThat(Folders.events(folder, "damage")).isEmpty();
        assertThat(Folders.events(folder, "ended").get(0)).containsEntry("state", "complete");
        assertThat(scratch.resolve("logs/my results.log")).content().contains("ring_D1_L8_lambda3 finished");
        assertThat(folder.resolve("provenance.json")).content().contains("kernels", "java", "seconds");
        assertThat(Exit.of("watch", folder).expect(0).out()).contains("Running 2 points", "Complete");
        assertThat(Exit.of("watch", folder, "--json").out())
                .isEqualTo(Files.readString(folder.resolve("events.jsonl")));
    }

    @Test
    void statusGivesEachPointsEstimate() throws IOException {
        Path done = Campaigns.undisturbed();
        assertThat(Exit.of("status", done).expect(0).out())
                .containsPattern("^Every measure: complete, 100.0%, ([0-9]+)/\\1 points")
                .containsPattern("lanes_D3_L4_lambda3 +100.0% +density +0\\.6[0-9]+\\([0-9]+\\)");
        Map<String, Object> status =
                JSON.std.mapFrom(Exit.of("status", done, "--json").out());
        assertThat(status).containsEntry("state", "complete");
        // Each of the two searches has an entry beside its points.
        assertThat((List<?>) status.get("points"))
                .hasSize(Folders.events(done, "point-finished").size() + 2);
    }

    @Test
    void reportRewritesLostFilesAndTheStatus() throws IOException {
        Folders.copy(Campaigns.undisturbed(), folder);
        for (String lost : Folders.contents(folder, ".csv").keySet()) {
            Files.delete(folder.resolve(lost));
        }
        Files.delete(folder.resolve("state/status"));
        Exit.of("status", folder).expect(1, "plateau report");

        assertThat(Exit.of("report", folder).expect(0).out()).contains("Every measure");

        assertSameResults(folder, Campaigns.undisturbed());
        assertThat(Exit.of("status", folder).out()).contains("complete, 100.0%");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set sweeps.ring.replcas=3 | replicas
            --threads 0                 | --listen
            --threads -1                | --threads
            --max-time 30               | unit
            --keys keys                 | --listen
            --listen 127.0.0.1          | HOST:PORT
            """)
    void badInputWritesNothing(String options, String phrase) {
        run(file, folder, (Object[]) options.split(" ")).expect(2, phrase);
        assertThat(scratch.toFile().list()).containsExactly("ring.conf");
    }

    @ParameterizedTest
    @ValueSource(strings = {"thesis.tex", "summary.csv", "campaign.conf", "state/theirs.db"})
    void someoneElsesFolderIsLeftAlone(String name) throws IOException {
        Path theirs = folder.resolve(name);
        Files.createDirectories(theirs.getParent());
        Files.writeString(theirs, Campaigns.RING);

        run(file, folder).expect(2, "not Plateau's", "--out");
        for (String command : List.of("resume", "status", "watch", "report")) {
            Exit.of(command, folder).expect(2, "holds no campaign");
        }
        assertThat(Folders.contents(folder, "")).isEqualTo(Map.of(name, Campaigns.RING));
    }

    @Test
    void aSuggestedCommandCanBePastedAndANameCannotSteerTheTerminal() {
        Exit exit = run(
                file,
                folder,
                "--max-time",
                "1ms",
                "--set",
                "sweeps.ring.time=1e12",
                "--set",
                "name=\"a\\u001b[2Jb\\u009b\"");
        String hint = "'plateau resume \"" + folder + "\"'";

        exit.expect(3, hint);
        assertThat(exit.out()).doesNotContain("\033");
        assertThat(Exit.of("status", folder).out())
                .startsWith("a\\u001b[2Jb\\u009b: stopped")
                .contains(hint);
        assertThat(Shell.quote(Path.of("-it's $5"))).isEqualTo("'./-it'\\''s $5'");
    }

    @Test
    void aFileIsNotTakenForAFolder() {
        run(file, file).expect(2, "is a file");
        run(file, file.resolve("below")).expect(1, "A file stands where");
        Exit.of("resume", file).expect(2, "plateau run");
        Exit.of("resume", folder).expect(2, "There is no folder");
    }

    @Test
    void runningAResultsFolderPointsToResume() throws IOException {
        Files.copy(file, Files.createDirectory(folder).resolve("campaign.conf"));
        Exit.of("run", folder).expect(2, "is a results folder", "plateau resume \"" + folder + "\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {".DS_Store", "state/plateau.lock", "state/plateau.lock state/.campaign.conf.tmp"})
    void aFolderWhoseCreationWasKilledIsTakenUpAgain(String remains) throws IOException {
        Files.createDirectories(folder.resolve("state"));
        for (String name : remains.split(" ", -1)) {
            Files.createFile(folder.resolve(name));
        }
        Campaigns.resume(folder).expect(2, "plateau run FILE");
        run(file, folder).expect(0);
    }

    @Test
    void aLogThatCannotBeWrittenStopsNothing() {
        Exit.of("run", file, "--out", folder, "--logs", file).expect(0, "keeps no log", "--logs");
    }

    @Test
    @Tag("slow")
    void resultFilesThatCannotBeWrittenAreAFailureThatLosesNothing() throws IOException {
        Folders.copy(Campaigns.undisturbed(), folder);
        Files.delete(folder.resolve("summary.csv"));
        Files.createDirectory(folder.resolve("summary.csv"));
        Campaigns.resume(folder).expect(1, "could not be written", "summary.csv");

        Files.delete(folder.resolve("summary.csv"));
        Campaigns.resume(folder).expect(0, "at 100.0%");
        assertSameResults(folder, Campaigns.undisturbed());
    }

    @ParameterizedTest
    @CsvSource({"a/b/ring.conf, ring", "ring.v2.conf, ring.v2", "ring, ring", ".conf, .conf", "...conf, ...conf"})
    void theDefaultFolderIsNamedAfterTheFile(Path campaignFile, String name) {
        assertThat(RunCommand.defaultFolder(campaignFile)).isEqualTo(Path.of("results", name));
    }
}
