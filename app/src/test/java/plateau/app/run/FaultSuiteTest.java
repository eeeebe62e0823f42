package plateau.app.run;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.testing.Campaigns.everyMeasure;
import static plateau.app.testing.Campaigns.undisturbed;
import static plateau.app.testing.Folders.assertSameResults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import plateau.app.testing.Campaigns;
import plateau.app.testing.Exit;
import plateau.app.testing.Folders;
import plateau.app.testing.PlateauProcess;

/**
 * Seeded kills and corruptions against the real process. Each campaign must end with the bytes of an undisturbed run.
 * bench/faults.sh raises the counts.
 */
class FaultSuiteTest {
    private static final int KILLS = Integer.getInteger("plateau.kills", 3);
    private static final int CORRUPTIONS = Integer.getInteger("plateau.corruptions", 3);
    private static final Duration LONGEST_WORK = Duration.ofMillis(700);

    private final Random random = new Random(Long.getLong("plateau.seed", 1));
    private final Map<String, Integer> counts = new TreeMap<>();
    private long startUpNanos;

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path scratch;

    @AfterEach
    void printCounts() {
        counts.forEach((what, count) -> System.out.printf("%5d  %s%n", count, what));
    }

    @Test
    void killsAtAnyMomentChangeNothing() throws IOException {
        int kills = 0;
        for (int campaign = 0; kills < KILLS; campaign++) {
            Path folder = scratch.resolve("killed-" + campaign);
            while (kills < KILLS && killOnce(folder)) {
                kills++;
            }
            if (kills == KILLS) {
                Campaigns.run(everyMeasure(), folder).expect(0);
            }
            assertSameResults(folder, undisturbed());
            assertThat(folder.resolve("events.jsonl")).content().endsWith("}\n");
            assertThat(Folders.events(folder, "ended")).isNotEmpty();
            count("campaigns with the right bytes after their kills");
        }
    }

    @Test
    void aDamagedFileChangesNothing() throws IOException {
        Path crashed = crashedFolder();
        List<Map.Entry<String, List<Path>>> kinds =
                new ArrayList<>(filesByKind(crashed).entrySet());
        Collections.shuffle(kinds, random);
        List<Corruption> corruptions = List.of(Corruption.values());
        for (int trial = 0; trial < CORRUPTIONS; trial++) {
            var kind = kinds.get(trial % kinds.size());
            Corruption corruption = corruptions.get((trial / kinds.size() + trial % kinds.size()) % corruptions.size());
            Path folder = Folders.copy(crashed, scratch.resolve("damaged-" + trial));
            Path file = folder.resolve(
                    kind.getValue().get(random.nextInt(kind.getValue().size())));
            corruption.apply(file, random);
            count(kind.getKey() + ": " + recover(folder, corruption + " " + file));
        }
    }

    /** Two kills in five fall into start-up and recovery. False if the campaign was complete first. */
    private boolean killOnce(Path folder) {
        boolean early = startUpNanos > 0 && random.nextInt(5) < 2;
        double moment = random.nextDouble();
        long launched = System.nanoTime();
        try (PlateauProcess process = Files.exists(folder.resolve("campaign.conf"))
                ? PlateauProcess.start(scratch, "resume", folder, "--logs", "logs")
                : PlateauProcess.start(scratch, "run", everyMeasure(), "--out", folder, "--logs", "logs")) {
            if (!early) {
                process.awaitOrExit("it started", () -> hasStarted(process));
                startUpNanos = System.nanoTime() - launched;
            }
            // The root favours the end of start-up, where the journal is opened, over the loading of classes.
            long deadline = System.nanoTime()
                    + (long) (early ? Math.sqrt(moment) * startUpNanos : moment * LONGEST_WORK.toNanos());
            process.awaitOrExit("the moment came", () -> System.nanoTime() > deadline);
            process.kill();
            return wasKilled(process);
        }
    }

    private boolean wasKilled(PlateauProcess process) {
        Exit exit = process.awaitExit();
        assertThat(exit.code()).as(exit.err()).isIn(0, 128 + 9);
        if (exit.code() != 0) {
            count(hasStarted(process) ? "kills at work" : "kills in start-up or recovery");
        }
        return exit.code() != 0;
    }

    private static boolean hasStarted(PlateauProcess process) {
        return process.err().contains(" points on ");
    }

    /** A second run on the folder, so that the journal has tables as well as a log. */
    private Path crashedFolder() {
        Path folder = scratch.resolve("crashed");
        Campaigns.run(
                        everyMeasure(),
                        folder,
                        "--set",
                        "sweeps.lanes.time=999",
                        "--set",
                        "sweeps.tails.replicas=1",
                        "--set",
                        "sweeps.conserved.time=500",
                        "--set",
                        "sweeps.spreading.runs=100")
                .expect(0);
        int finished = Folders.events(folder, "point-finished").size();
        try (PlateauProcess process =
                PlateauProcess.start(scratch, "run", everyMeasure(), "--out", folder, "--logs", "logs")) {
            process.await(
                    "more work was stored",
                    () -> Folders.events(folder, "point-finished").size() > finished);
        }
        return folder;
    }

    private static Map<String, List<Path>> filesByKind(Path folder) {
        return Folders.files(folder).stream()
                .filter(file -> file.toFile().length() > 0 && !file.toString().endsWith(".tmp"))
                .map(folder::relativize)
                .collect(Collectors.groupingBy(FaultSuiteTest::kind, TreeMap::new, Collectors.toList()));
    }

    private static String kind(Path file) {
        String name = file.toString();
        if (name.matches(".*\\.(csv|html|svg)")) {
            return "result files";
        }
        if (name.startsWith("state/journal/")) {
            return name.replaceAll("[0-9]+", "N");
        }
        return name.replaceFirst("^(networks|state/[^/]+)/.*", "$1");
    }

    /** Only the loss of the user's own input may be refused, and running the campaign file must then cure it. */
    private String recover(Path folder, String fault) throws IOException {
        Exit exit = PlateauProcess.run(scratch, "resume", folder, "--logs", "logs");
        boolean refused = exit.code() != 0;
        if (refused) {
            assertThat(fault).as(exit.err()).containsAnyOf(folder + "/campaign.conf", folder + "/networks/");
            assertThat(exit.err())
                    .containsAnyOf("plateau run", "run the original campaign file")
                    .doesNotContain("\tat ");
            Campaigns.run(everyMeasure(), folder).expect(0);
        }
        try {
            assertSameResults(folder, undisturbed());
        } catch (AssertionError different) {
            throw new AssertionError(fault + " changed the results:\n" + exit.err(), different);
        }
        exit.err()
                .lines()
                .filter(line -> line.contains(" is kept as "))
                .forEach(line -> assertThat(Path.of(line.replaceFirst(".* is kept as (.*)\\.$", "$1")))
                        .exists());
        if (refused) {
            return "refused, and cured by running the campaign file";
        }
        return exit.err().matches("(?s).*(damaged|missing|was cut|lost).*") ? "said, and mended" : "mended or harmless";
    }

    private void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }
}
