package plateau.app.folder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import plateau.actors.store.AtomicFile;
import plateau.app.error.Refusal;

/**
 * A first line that gives a text file the folder's format version and a checksum. The line keeps its form in every
 * format, so that any release can tell a newer folder from a damaged one.
 */
public final class ChecksumHeader {
    /** The version of a results folder's layout. */
    public static final int FORMAT = 1;

    private static final String OPENING = "# Plateau results, format ";
    private static final Pattern FIRST_LINE = Pattern.compile(OPENING + "([0-9]{1,9}), checksum [0-9a-f]{8}\n");

    private ChecksumHeader() {}

    /** Replaces a file by the text under its header, atomically. */
    public static void write(Path file, String text) throws IOException {
        AtomicFile.writeString(file, withHeader(FORMAT, text));
    }

    public static void writeUnsynced(Path file, String text) throws IOException {
        AtomicFile.writeUnsynced(file, out -> out.write(withHeader(FORMAT, text).getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * The text under a header that matches it; empty if the file is missing or has changed in any way.
     *
     * @throws Refusal if a newer release wrote it
     */
    public static Optional<String> read(Path file) throws IOException {
        String content;
        try {
            content = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (NoSuchFileException missing) {
            return Optional.empty();
        }
        Matcher line = FIRST_LINE.matcher(content);
        if (!line.lookingAt()) {
            return Optional.empty();
        }
        int format = Integer.parseInt(line.group(1));
        String text = content.substring(line.end());
        if (!content.equals(withHeader(format, text))) {
            return Optional.empty();
        }
        if (format > FORMAT) {
            throw Refusal.failure(file + " was written by a newer Plateau, in format " + format
                    + "; this one reads formats up to " + FORMAT + ". Nothing was changed. Use the newer release.");
        }
        return Optional.of(text);
    }

    static String withHeader(int format, String text) {
        CRC32C checksum = new CRC32C();
        checksum.update((format + "\n" + text).getBytes(StandardCharsets.UTF_8));
        return OPENING + format + ", checksum " + HexFormat.of().toHexDigits((int) checksum.getValue()) + "\n" + text;
    }
}
