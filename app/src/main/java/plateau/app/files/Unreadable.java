package plateau.app.files;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;

/** Says why a user's file could not be read. */
public final class Unreadable {
    private Unreadable() {}

    public static String sentence(Path file, IOException cause) {
        String reason = reason(file, cause);
        // A full stop after a line of code would be copied with it.
        return "Cannot read " + file + ": " + reason + (reason.endsWith("))") || reason.endsWith("')") ? "" : ".");
    }

    private static String reason(Path file, IOException cause) {
        if (Files.isDirectory(file)) {
            return "it is a folder. Name a file in it";
        }
        if (cause instanceof NoSuchFileException) {
            return "there is no such file. Check its name";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied. Make it readable";
        }
        if (cause instanceof EOFException || cause instanceof ZipException) {
            return "it is cut short or damaged. Copy it again";
        }
        return String.valueOf(cause.getMessage());
    }
}
