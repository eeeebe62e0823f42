package plateau.app.monitor;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the whole lines of a file as it grows, and goes on in its successor when it is replaced. */
final class EventTail implements AutoCloseable {
    private final Path file;
    private ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    private @Nullable FileChannel channel;
    private @Nullable Object identity;
    private long position;

    EventTail(Path file) {
        this.file = file;
    }

    /** Passes on the lines that have been completed since the last call. */
    void poll(Consumer<String> lines) throws IOException {
        try {
            Object current =
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey();
            drain(lines);
            if (channel == null || !Objects.equals(current, identity) || channel.size() < position) {
                close();
                channel = FileChannel.open(file);
                identity = current;
                position = 0;
                drain(lines);
            }
        } catch (NoSuchFileException notYet) {
            drain(lines);
        }
    }

    /** An unfinished line is read again next time, since a resume may replace it. */
    private void drain(Consumer<String> lines) throws IOException {
        while (channel != null && channel.read(buffer.clear(), position) > 0) {
            int used = passOn(lines);
            position += used;
            if (buffer.hasRemaining()) {
                return;
            }
            if (used == 0) {
                buffer = ByteBuffer.allocate(2 * buffer.capacity());
            }
        }
    }

    private int passOn(Consumer<String> lines) {
        int start = 0;
        for (int index = 0; index < buffer.position(); index++) {
            if (buffer.get(index) == '\n') {
                lines.accept(StandardCharsets.UTF_8
                        .decode(buffer.slice(start, index - start))
                        .toString());
                start = index + 1;
            }
        }
        return start;
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
            channel = null;
        }
    }
}
