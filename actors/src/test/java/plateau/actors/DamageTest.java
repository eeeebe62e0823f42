package plateau.actors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.actors.api.Outcome;
import plateau.actors.api.RunEvent;
import plateau.actors.journal.Journal;
import plateau.physics.plan.Campaign;

/** Each test harms a copy of one stored campaign, and then lets the campaign grow. */
@Tag("slow")
class DamageTest {
    private static final Campaign STORED = Campaigns.small(24, 20);
    private static final Campaign GROWN = Campaigns.small(24, 24);
    private static final String CHECKPOINT = "checkpoints/small_D3_L4_lambda2/1.checkpoint";

    @TempDir
    static Path original;

    private static List<String> expected;
    private static long stepsToGrow;

    @TempDir
    Path state;

    enum Harm {
        FLIP,
        CUT,
        REMOVE;

        byte[] apply(Path file) throws IOException {
            byte[] bytes = Files.readAllBytes(file);
            assertThat(bytes).isNotEmpty();
            bytes[bytes.length / 3] ^= 4;
            byte[] harmed = this == CUT ? Arrays.copyOf(bytes, bytes.length / 3) : bytes;
            Files.write(file, harmed);
            if (this == REMOVE) {
                Files.delete(file);
            }
            return harmed;
        }
    }

    /** The first run leaves snapshots and a table; the second, with the Java engine, a log that is not compacted. */
    @BeforeAll
    static void store(@TempDir Path spare) throws IOException {
        for (int ticks = 4; ticks <= 16; ticks += 12) {
            Watched.complete(Campaigns.small(24, ticks), original);
        }
        onJavaEngine(STORED, original);
        expected = Campaigns.expected(GROWN);
        copy(original, spare);
        stepsToGrow = Watched.complete(GROWN, spare).steps();
    }

    @BeforeEach
    void copyOriginal() throws IOException {
        copy(original, state);
    }

    @ParameterizedTest
    @CsvSource({
        ".log, FLIP, false",
        ".log, CUT, false",
        ".log, REMOVE, false",
        ".log, FLIP, true",
        ".log, CUT, true",
        ".log, REMOVE, true",
        ".sst, FLIP, true",
        ".sst, CUT, true",
        ".sst, REMOVE, true",
        "CURRENT, FLIP, true",
        "CURRENT, REMOVE, true",
        "MANIFEST, FLIP, true",
        "MANIFEST, REMOVE, true",
        ".snapshot, FLIP, true",
        ".snapshot, CUT, true",
        ".snapshot, REMOVE, true",
        "inventory, FLIP, false"
    })
    void aDamagedJournalIsSaidKeptAndRebuiltAtNoCost(String name, Harm harm, boolean afterCrash) throws IOException {
        byte[] harmed = harm.apply(largest(name));
        if (afterCrash) {
            Files.delete(state.resolve("inventory"));
        }
        Watched run = Watched.complete(GROWN, state);
        assertThat(run.results()).isEqualTo(expected);
        assertThat(run.steps()).isEqualTo(stepsToGrow);
        // A log that ends early is what a crash leaves. All that is in it is read, and snapshots may hold the rest.
        if (name.equals(".log") && harm == Harm.CUT && afterCrash) {
            return;
        }
        assertThat(run.events(RunEvent.Damaged.class)).isNotEmpty();
        if (harm != Harm.REMOVE) {
            assertKept(run, harmed);
        }
    }

    /** A length that points past the end of the log is also what a crash leaves. */
    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "false, true", "true, true"})
    void aDamagedRecordLengthIsNotTakenForATornWrite(boolean lastRecord, boolean afterCrash) throws IOException {
        Path log = largest(".log");
        byte[] bytes = Files.readAllBytes(log);
        ByteBuffer fields = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int at = (bytes.length - 1) / 32_768 * 32_768;
        while (lastRecord && at + 7 + fields.getShort(at + 4) < bytes.length) {
            at += 7 + fields.getShort(at + 4);
        }
        fields.putShort(at + 4, (short) (bytes.length - at));
        Files.write(log, bytes);
        if (afterCrash) {
            Files.delete(state.resolve("inventory"));
        }

        Watched run = Watched.complete(GROWN, state);

        assertThat(run.results()).isEqualTo(expected);
        assertKept(run, bytes);
    }

    @ParameterizedTest
    @CsvSource({"FLIP", "CUT", "REMOVE"})
    void aDamagedCheckpointIsSaidKeptAndRecomputed(Harm harm) throws IOException {
        byte[] harmed = harm.apply(state.resolve(CHECKPOINT));
        Watched run = Watched.complete(GROWN, state);
        assertThat(run.results()).isEqualTo(expected);
        assertThat(run.steps()).isGreaterThan(stepsToGrow);
        assertThat(run.first(RunEvent.Damaged.class).message()).contains("replica 1 of small_D3_L4_lambda2");
        if (harm != Harm.REMOVE) {
            assertKept(run, harmed);
        }
    }

    @Test
    void aLostCheckpointCostsNothingWhileItsReplicaHasNoMoreToDo() throws IOException {
        Files.delete(state.resolve(CHECKPOINT));
        assertThat(Watched.complete(STORED, state).steps()).isZero();
    }

    @Test
    void anotherReplicasCheckpointAndALostJournalTogetherChangeNothing() throws IOException {
        Files.write(
                state.resolve(CHECKPOINT),
                Files.readAllBytes(state.resolve(CHECKPOINT).resolveSibling("2.checkpoint")));
        Harm.REMOVE.apply(largest("CURRENT"));
        Watched run = Watched.complete(GROWN, state);
        assertThat(run.results()).isEqualTo(expected);
        assertThat(run.events(RunEvent.Damaged.class)).hasSize(2);
    }

    @Test
    void aCheckpointThatACrashLeftStagedIsCommittedAndAHalfWrittenOneDropped() throws IOException {
        Path checkpoint = state.resolve(CHECKPOINT);
        Files.move(checkpoint, checkpoint.resolveSibling("1.77.tmp"));
        Files.write(checkpoint.resolveSibling("2.78.tmp"), new byte[] {0, 0});
        Watched run = Watched.complete(GROWN, state);
        assertThat(run.steps()).isEqualTo(stepsToGrow);
        assertThat(run.events(RunEvent.Damaged.class)).isEmpty();
        assertThat(files(state)).noneMatch(file -> file.toString().endsWith(".tmp"));
    }

    @Test
    void theJavaEngineGoesOnFromTheNativeOne() {
        Watched.complete(Campaigns.small(24, 22), state);
        Watched run = onJavaEngine(GROWN, state);
        assertThat(run.first(RunEvent.Started.class).journal()).isEqualTo("leveldb-java");
        assertThat(run.events(RunEvent.Damaged.class)).isEmpty();
        assertThat(run.results()).isEqualTo(expected);
    }

    @Test
    void aCheckpointThatCannotBeWrittenEndsTheRunWithItsCause(@TempDir Path blocked) throws IOException {
        Files.writeString(blocked.resolve("checkpoints"), "a file where a folder must go");
        assertThat(Watched.start(STORED, blocked, 1).outcome())
                .isInstanceOfSatisfying(
                        Outcome.Failed.class,
                        failed -> assertThat(failed.cause()).contains("Cannot use", "then resume"));
    }

    private static Watched onJavaEngine(Campaign campaign, Path state) {
        System.setProperty(Journal.ENGINE_PROPERTY, "java");
        try {
            return Watched.complete(campaign, state);
        } finally {
            System.clearProperty(Journal.ENGINE_PROPERTY);
        }
    }

    private static void assertKept(Watched run, byte[] harmed) throws IOException {
        assertThat(files(run.first(RunEvent.Damaged.class).setAside().orElseThrow()))
                .anySatisfy(file -> assertThat(file).hasBinaryContent(harmed));
    }

    private Path largest(String name) throws IOException {
        return files(state).stream()
                .filter(file -> file.getFileName().toString().contains(name))
                .max(Comparator.comparingLong(file -> file.toFile().length()))
                .orElseThrow();
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            Path target = to.resolve(from.relativize(file));
            Files.createDirectories(target.getParent());
            Files.copy(file, target);
        }
    }
}
