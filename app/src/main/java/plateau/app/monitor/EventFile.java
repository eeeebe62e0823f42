package plateau.app.monitor;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import plateau.app.folder.ResultsFolder;

/** Appends to events.jsonl, each line in one write, so that a kill leaves whole lines. Its size is bounded. */
final class EventFile implements AutoCloseable {
    static final long LIMIT_BYTES = 32L << 20;

    private final ResultsFolder folder;
    private final long limitBytes;
    private FileChannel channel;

    EventFile(ResultsFolder folder, long limitBytes) throws IOException {
        this.folder = folder;
        this.limitBytes = limitBytes;
        this.channel = FileChannel.open(folder.events(), CREATE, READ, WRITE);
    }

    /** Moves a last line without an end, as a power cut can leave it, to a file of its own, and names that file. */
    Optional<Path> setAsideTornLine() throws IOException {
        long size = channel.size();
        long whole = endOfWholeLines(size);
        if (whole == size) {
            return Optional.empty();
        }
        Path aside = folder.asideFor(folder.events());
        try (FileChannel kept = FileChannel.open(aside, CREATE, WRITE)) {
            channel.transferTo(whole, size - whole, kept);
        }
        channel.truncate(whole);
        return Optional.of(aside);
    }

    void append(String line) throws IOException {
        if (channel.size() >= limitBytes) {
            startAnew();
        }
        long size = channel.size();
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(line + "\n");
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes, size + bytes.position());
            }
        } catch (IOException e) {
            channel.truncate(size);
            throw e;
        }
    }

    private void startAnew() throws IOException {
        Files.move(folder.events(), folder.events().resolveSibling("events.old.jsonl"), StandardCopyOption.ATOMIC_MOVE);
        FileChannel fresh = FileChannel.open(folder.events(), CREATE, READ, WRITE);
        channel.close();
        channel = fresh;
    }

    private long endOfWholeLines(long size) throws IOException {
        ByteBuffer last = ByteBuffer.allocate(1);
        long end = size;
        while (end > 0 && channel.read(last.clear(), end - 1) == 1 && last.get(0) != '\n') {
            end--;
        }
        return end;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
