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
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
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
    private static final int CORRUPTIONS = Integer.getInteger("plateau.corruptions", 9);

    /** So many of the damaged folders are resumed by a process of their own, and the others, far faster, in this JVM. */
    private static final int PROCESSES = Integer.getInteger("plateau.processes", 1);

    private static final String SAID = "said, and mended";
    private static final Duration LONGEST_WORK = Duration.ofMillis(700);

    private final Random random = new Random(Long.getLong("plateau.seed", 1));
    private final Map<String, Integer> counts = new TreeMap<>();
    private long startUpNanos;

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path scratch;

    private record Victim(Path folder, Path file) {
        /** After a crash, a damaged file may be one that was about to be replaced anyway. */
        boolean mustBeNoticed() {
            return folder.endsWith("closed") && kind(file).matches("state/(checkpoints|snapshots|journal/CURRENT)");
        }
    }

    @AfterEach
    void printCounts() {
        counts.forEach((what, count) -> System.out.printf("%5d  %s%n", count, what));
    }

    @Test
    @Tag("slow")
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
    @Tag("slow")
    void aDamagedFileChangesNothing() throws IOException {
        Map<String, List<Victim>> victims = victimsByKind();
        List<String> kinds = new ArrayList<>(victims.keySet());
        Collections.shuffle(kinds, random);
        List<Corruption> corruptions = List.of(Corruption.values());
        for (int trial = 0; trial < CORRUPTIONS; trial++) {
            String kind = kinds.get(trial % kinds.size());
            Corruption corruption = corruptions.get((trial / kinds.size() + trial % kinds.size()) % corruptions.size());
            Victim victim =
                    victims.get(kind).get(random.nextInt(victims.get(kind).size()));
            Path folder = Folders.copy(victim.folder(), scratch.resolve("trial-" + trial));
            Path file = folder.resolve(victim.file());
            corruption.apply(file, random);
            Exit exit = trial < PROCESSES
                    ? PlateauProcess.run(scratch, "resume", folder, "--logs", "logs")
                    : Campaigns.resume(folder);
            String verdict = judge(folder, exit, corruption + " " + file);
            if (victim.mustBeNoticed() && corruption != Corruption.MISSING) {
                assertThat(verdict).as("%s %s", corruption, file).isEqualTo(SAID);
            }
            count(kind + ": " + verdict);
        }
    }

    @Test
    void aKillAndThenADamagedCheckpointChangeNothing() throws IOException {
        Path file = Files.writeString(scratch.resolve("ring.conf"), Campaigns.RING);
        Path folder = scratch.resolve("ring");
        try (PlateauProcess process = PlateauProcess.startSlowed(scratch, "run", file, "--out", folder)) {
            process.await(
                    "a point finished",
                    () -> !Folders.events(folder, "point-finished").isEmpty());
        }
        String finished =
                (String) Folders.events(folder, "point-finished").get(0).get("point");
        Corruption.FLIPPED.apply(folder.resolve("state/checkpoints/" + finished + "/0.checkpoint"), random);

        Campaigns.resume(folder, "--set", "sweeps.ring.time=3000").expect(0, "damaged");

        Campaigns.run(file, scratch.resolve("fresh"), "--set", "sweeps.ring.time=3000")
                .expect(0);
        assertSameResults(folder, scratch.resolve("fresh"));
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
                        "sweeps.spreading.runs=100",
                        "--set",
                        "sweeps.peak.max-steps=1",
                        "--set",
                        "sweeps.ensemble.graph.draws=4")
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

    /** The files of a crashed folder, and of the same folder after its journal was closed in good order. */
    private Map<String, List<Victim>> victimsByKind() throws IOException {
        Path crashed = crashedFolder();
        Path closed = Folders.copy(crashed, scratch.resolve("closed"));
        Exit.of("report", closed).expect(0);
        return Stream.of(crashed, closed)
                .flatMap(folder -> Folders.files(folder).stream()
                        .filter(file -> file.toFile().length() > 0)
                        .map(file -> new Victim(folder, folder.relativize(file))))
                .filter(victim -> !victim.file().toString().matches(".*(\\.tmp|/LOG|/LOG.old)"))
                .collect(Collectors.groupingBy(victim -> kind(victim.file()), TreeMap::new, Collectors.toList()));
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
    private String judge(Path folder, Exit exit, String fault) throws IOException {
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
        return exit.err().matches("(?s).*(damaged|missing|was cut|has lost).*") ? SAID : "harmless, and not mentioned";
    }

    private void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }
}
