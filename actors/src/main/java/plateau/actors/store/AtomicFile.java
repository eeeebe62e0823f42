package plateau.actors.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Replaces a file in one step: a reader, or a crash, sees the old content or the new. One writer at a time. */
public final class AtomicFile {
    private AtomicFile() {}

    public static void writeString(Path file, String text) throws IOException {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content content) throws IOException {
        replace(file, content, true);
    }

    /** Does not wait for the disk, so a power cut may damage the file. For what can be written again. */
    public static void writeUnsynced(Path file, Content content) throws IOException {
        replace(file, content, false);
    }

    private static void replace(Path file, Content content, boolean sync) throws IOException {
        Path draft = file.resolveSibling("." + file.getFileName() + ".tmp");
        try {
            writeDraft(draft, content, sync);
            Disk.replace(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void writeDraft(Path file, Content content, boolean sync) throws IOException {
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            content.writeTo(out);
            out.flush();
            if (sync) {
                channel.force(true);
            }
        }
    }
}
