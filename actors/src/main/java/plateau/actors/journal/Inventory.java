package plateau.actors.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import plateau.actors.store.AtomicFile;
import plateau.actors.store.ChecksumFrame;
import plateau.actors.store.Disk;
import plateau.actors.store.StateFolder;
import plateau.physics.codec.Codec;
import plateau.physics.codec.DamageException;

/**
 * The sizes of the journal's files and of the snapshots at a clean close. Without it, a log that was cut short later
 * looks like one that a crash left.
 */
final class Inventory {
    private static final String OWNER = "inventory";
    private static final Codec<Map<String, Long>> SIZES = Codec.LONG.byName();

    private Inventory() {}

    static void take(StateFolder folder, List<Path> journalFiles) throws IOException {
        Map<String, Long> sizes = new HashMap<>();
        for (List<Path> files : List.of(journalFiles, Disk.list(folder.snapshots()))) {
            for (Path file : files) {
                sizes.put(file.getName(file.getNameCount() - 2) + "/" + file.getFileName(), Files.size(file));
            }
        }
        AtomicFile.write(folder.inventory(), out -> out.write(ChecksumFrame.seal(OWNER, 0, SIZES.encode(sizes))));
    }

    static void check(StateFolder folder) throws IOException {
        if (!Files.exists(folder.inventory())) {
            return;
        }
        for (Map.Entry<String, Long> listed : read(folder).entrySet()) {
            Path file = folder.root().resolve(listed.getKey());
            if (!Files.isRegularFile(file)) {
                throw new DamageException(listed.getKey() + " is missing");
            }
            if (Files.size(file) != listed.getValue()) {
                throw new DamageException(listed.getKey() + " has changed its length");
            }
        }
    }

    private static Map<String, Long> read(StateFolder folder) throws IOException {
        try {
            return SIZES.decode(ChecksumFrame.open(OWNER, Files.readAllBytes(folder.inventory()))
                    .value());
        } catch (DamageException e) {
            throw new DamageException("its inventory cannot be read: " + e.getMessage());
        }
    }
}
