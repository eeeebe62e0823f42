package plateau.actors.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fusesource.leveldbjni.JniDBFactory;
import org.iq80.leveldb.CompressionType;
import org.iq80.leveldb.DB;
import org.iq80.leveldb.Options;
import org.iq80.leveldb.impl.Iq80DBFactory;
import plateau.actors.api.RunEvent;
import plateau.actors.api.StateException;
import plateau.actors.store.Disk;
import plateau.actors.store.StateFolder;
import plateau.physics.codec.DamageException;

/** Checks, opens and closes the journal around a run. Nothing outside this package knows that it is LevelDB. */
public final class Journal {
    /** The system property that, set to {@code java}, chooses the pure-Java engine. */
    public static final String ENGINE_PROPERTY = "plateau.journal";

    private static final long COMPACT_FROM = 64L << 10;
    private static final long COMPACT_UP_TO = 32L << 20;

    private final StateFolder folder;
    private final boolean isNative;

    public Journal(StateFolder folder) {
        this.folder = folder;
        this.isNative = !"java".equals(System.getProperty(ENGINE_PROPERTY)) && NativeLibrary.AVAILABLE;
    }

    /** The engine's name, for people. */
    public String engine() {
        return isNative ? "leveldbjni" : "leveldb-java";
    }

    /** The settings that lead Akka to this journal and its snapshots. */
    public Map<String, Object> settings() {
        return Map.of(
                "akka.persistence.journal.leveldb.dir",
                folder.journal().toString(),
                "akka.persistence.journal.leveldb.native",
                isNative,
                "plateau.snapshots.dir",
                folder.snapshots().toString());
    }

    /** Makes sure that the journal is whole and opens; if it is not, sets it aside and says so. */
    public Optional<RunEvent.Damaged> prepare() throws IOException {
        Files.createDirectories(folder.root());
        folder.requireRoom(0);
        try {
            Inventory.check(folder);
            LevelDbAudit.check(folder.journal(), Files.exists(folder.inventory()));
            Files.deleteIfExists(folder.inventory());
            tryOpening();
            return Optional.empty();
        } catch (DamageException e) {
            return Optional.of(setAside(String.valueOf(e.getMessage())));
        }
    }

    /** Moves the journal and its snapshots out of the way. The checkpoints hold all that is needed to fill it again. */
    public RunEvent.Damaged setAside(String fault) throws IOException {
        Path place = folder.setAside("journal", List.of(folder.snapshots(), folder.journal(), folder.inventory()));
        return new RunEvent.Damaged(
                "The journal is damaged (" + fault + "). It is rebuilt from the checkpoints.", Optional.of(place));
    }

    /** Tidies up after a clean close. */
    public void close() throws IOException {
        long size = folder.journalSize();
        // The Java engine cannot compact on demand. Both do so by themselves every few megabytes.
        if (isNative && size > COMPACT_FROM && size < COMPACT_UP_TO) {
            folder.requireRoom(0);
            try (DB journal = open()) {
                journal.compactRange(null, null);
            }
        }
        Inventory.take(folder, LevelDbAudit.dataFiles(folder.journal()));
    }

    /** Akka would hang for a long time on a journal that does not open, so this tries first. */
    private void tryOpening() throws IOException {
        Files.createDirectories(folder.journal());
        for (Path file : Disk.list(folder.journal())) {
            requireWritable(file);
        }
        requireWritable(folder.journal());
        try {
            open().close();
        } catch (IOException | RuntimeException e) {
            String fault = String.valueOf(e.getMessage());
            if (fault.contains("LOCK")) {
                throw new StateException("The journal in " + folder.root() + " cannot be locked (" + fault
                        + "). End the other run, or use a file system that has locks.");
            }
            throw new DamageException("it does not open: " + fault);
        }
    }

    private static void requireWritable(Path path) {
        if (!Files.isWritable(path)) {
            throw new StateException(path + " is read-only. Make it writable or copy the folder, then resume.");
        }
    }

    private DB open() throws IOException {
        Options options = new Options().createIfMissing(true);
        return isNative
                ? JniDBFactory.factory.open(folder.journal().toFile(), options)
                : Iq80DBFactory.factory.open(folder.journal().toFile(), options.compressionType(CompressionType.NONE));
    }
}
