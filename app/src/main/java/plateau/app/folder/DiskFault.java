package plateau.app.folder;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import plateau.app.error.Refusal;

/** Says why a folder could not be read or written, and what to do about it. */
public final class DiskFault {
    private static final long NEARLY_FULL_BYTES = 1 << 20;

    private DiskFault() {}

    public static Refusal refusal(Path folder, IOException fault) {
        return Refusal.failure(sentence(folder, fault));
    }

    /** The system's own message is in the machine's language, so the cause is found by looking at the folder. */
    public static String sentence(Path folder, IOException fault) {
        Path nearest = nearestExisting(folder);
        if (fault instanceof FileAlreadyExistsException || !Files.isDirectory(nearest)) {
            return "A file stands where " + folder + " needs a folder (" + fault.getMessage()
                    + "). Move the file away, or use another folder.";
        }
        if (fault instanceof AccessDeniedException || !Files.isWritable(nearest)) {
            return folder + " is read-only or not yours (" + fault.getMessage()
                    + "). Change its permissions, or use a folder or a copy that you can write to.";
        }
        if (isNearlyFull(folder)) {
            return fullDisk(folder);
        }
        return "Cannot use " + folder + " (" + fault.getMessage() + "). Mend that and try again.";
    }

    /** Refuses before anything is written to a disk that is full. */
    static void requireRoom(Path folder) {
        if (Files.isWritable(nearestExisting(folder)) && isNearlyFull(folder)) {
            throw Refusal.failure(fullDisk(folder));
        }
    }

    private static String fullDisk(Path folder) {
        return "The disk that holds " + folder + " is full. Free some space, or move the folder to another disk,"
                + " and try again; the work stored so far is safe.";
    }

    /** Some network file systems report no size at all. */
    private static boolean isNearlyFull(Path folder) {
        var disk = nearestExisting(folder).toFile();
        return disk.getTotalSpace() > 0 && disk.getUsableSpace() < NEARLY_FULL_BYTES;
    }

    private static Path nearestExisting(Path path) {
        Path absolute = path.toAbsolutePath();
        Path parent = absolute.getParent();
        return parent == null || Files.exists(absolute) ? absolute : nearestExisting(parent);
    }
}
