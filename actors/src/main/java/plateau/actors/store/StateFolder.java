package plateau.actors.store;

import java.io.File;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import plateau.actors.api.StateException;

/** The layout of a campaign's state on disk. */
public record StateFolder(Path root) {
    /** Room for the journal's next log. The native engine kills the process when it finds none. */
    private static final long RESERVE = 16L << 20;

    /** The most that a compaction writes before it deletes; a smaller journal needs only its own size. */
    private static final long COMPACTION = 48L << 20;

    public Path journal() {
        return root.resolve("journal");
    }

    public Path snapshots() {
        return root.resolve("snapshots");
    }

    /** The list of files that a clean close of the journal leaves. */
    public Path inventory() {
        return root.resolve("inventory");
    }

    public CheckpointFiles checkpoints(String storageKey) {
        return new CheckpointFiles(root.resolve("checkpoints").resolve(storageKey));
    }

    /** The storage keys of the points that have checkpoints. */
    public List<String> storageKeys() throws IOException {
        return Disk.list(root.resolve("checkpoints")).stream()
                .map(path -> path.getFileName().toString())
                .toList();
    }

    /** Throws unless so many bytes can be written without touching the journal's reserve. */
    public void requireRoom(long bytes) {
        long free = root.toFile().getUsableSpace();
        // Some network file systems give no sizes at all.
        if (free >= bytes + RESERVE + COMPACTION || root.toFile().getTotalSpace() == 0) {
            return;
        }
        long needed = bytes + RESERVE + Math.min(COMPACTION, journalSize());
        if (free < needed) {
            throw new StateException("The disk that holds " + root + " is full: " + (free >> 20)
                    + " MiB are free, and the next write needs " + ((needed >> 20) + 1)
                    + " MiB. Free some space or move the folder, then resume.");
        }
    }

    /** The bytes in the journal's folder. */
    public long journalSize() {
        File[] files = journal().toFile().listFiles();
        return files == null ? 0 : Arrays.stream(files).mapToLong(File::length).sum();
    }

    /** Opens the end of a file, new or old. Writes fail with a {@link StateException} before they reach the journal's reserve. */
    public OutputStream append(Path file) throws IOException {
        Path parent = Objects.requireNonNull(file.getParent());
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        return new FilterOutputStream(
                Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                requireRoom(length);
                out.write(bytes, offset, length);
            }
        };
    }

    /** Moves those of the parts that exist into a new folder under {@code damaged}, and gives that folder. */
    public Path setAside(String name, List<Path> parts) throws IOException {
        Path damaged = Files.createDirectories(root.resolve("damaged"));
        Path place = damaged.resolve(name);
        for (int copy = 2; Files.exists(place); copy++) {
            place = damaged.resolve(name + "-" + copy);
        }
        Files.createDirectory(place);
        for (Path part : parts) {
            if (Files.exists(part)) {
                Files.move(part, place.resolve(part.getFileName()));
            }
        }
        return place;
    }
}
