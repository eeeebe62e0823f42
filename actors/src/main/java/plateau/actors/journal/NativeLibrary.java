package plateau.actors.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fusesource.leveldbjni.internal.NativeDB;
import org.slf4j.LoggerFactory;
import plateau.actors.store.Disk;

/** Finds out, once, whether the native LevelDB runs on this machine. */
final class NativeLibrary {
    static final boolean AVAILABLE = load();

    private NativeLibrary() {}

    /** The library is unpacked into a folder that goes at once, so that a killed process leaves nothing behind. */
    private static boolean load() {
        try {
            Path unpacked = Files.createTempDirectory("plateau-leveldb");
            System.setProperty("library.leveldbjni.path", unpacked.toString());
            try {
                NativeDB.LIBRARY.load();
                return true;
            } finally {
                remove(unpacked);
            }
        } catch (IOException | LinkageError | RuntimeException e) {
            LoggerFactory.getLogger(NativeLibrary.class).debug("No native LevelDB: {}", e.toString());
            return false;
        }
    }

    /** Windows keeps a loaded library. */
    private static void remove(Path folder) throws IOException {
        if (Disk.list(folder).stream().allMatch(file -> file.toFile().delete())) {
            Files.delete(folder);
        }
    }
}
