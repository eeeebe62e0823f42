package plateau.actors.journal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.iq80.leveldb.impl.VersionEdit;
import org.iq80.leveldb.util.Slices;
import plateau.actors.store.Disk;
import plateau.physics.codec.DamageException;

/** Checks a LevelDB folder without opening it, since opening drops and deletes what it cannot read. */
final class LevelDbAudit {
    private final Path folder;
    private final boolean closedCleanly;
    private final Map<Long, Long> tableSizes = new TreeMap<>();
    private long firstLog;

    private LevelDbAudit(Path folder, boolean closedCleanly) {
        this.closedCleanly = closedCleanly;
        this.folder = folder;
    }

    /** The files that hold data, as opposed to the engine's lock and text log. */
    static List<Path> dataFiles(Path folder) throws IOException {
        return Disk.list(folder).stream()
                .filter(file -> file.getFileName().toString().matches("[0-9]+\\.(log|sst)"))
                .toList();
    }

    static void check(Path folder, boolean closedCleanly) throws IOException {
        for (Path file : dataFiles(folder)) {
            if (Files.size(file) > 0) {
                new LevelDbAudit(folder, closedCleanly).checkAll();
                return;
            }
        }
    }

    private void checkAll() throws IOException {
        String manifest = new String(read("CURRENT"), StandardCharsets.US_ASCII);
        if (!manifest.matches("MANIFEST-[0-9]+\n")) {
            throw new DamageException("CURRENT names no manifest");
        }
        inspect(manifest.strip(), bytes -> records(bytes).forEach(this::apply));
        for (Map.Entry<Long, Long> table : tableSizes.entrySet()) {
            inspect(name(table.getKey(), "sst"), bytes -> checkTable(bytes, table.getValue()));
        }
        if (firstLog > 0) {
            inspect(name(firstLog, "log"), this::records);
        }
        for (Path file : dataFiles(folder)) {
            String name = file.getFileName().toString();
            if (name.endsWith(".log") && Long.parseLong(name.replace(".log", "")) > firstLog) {
                inspect(name, this::records);
            }
        }
    }

    private List<byte[]> records(byte[] log) throws DamageException {
        return LevelDbFiles.records(log, closedCleanly);
    }

    private void apply(byte[] manifestRecord) {
        VersionEdit edit = new VersionEdit(Slices.wrappedBuffer(manifestRecord));
        firstLog = Objects.requireNonNullElse(edit.getLogNumber(), firstLog);
        edit.getDeletedFiles().values().forEach(tableSizes::remove);
        edit.getNewFiles().values().forEach(table -> tableSizes.put(table.getNumber(), table.getFileSize()));
    }

    private static void checkTable(byte[] table, long size) throws IOException {
        if (table.length != size) {
            throw new DamageException("its length is wrong");
        }
        LevelDbFiles.checkTable(table);
    }

    private interface Inspection {
        void inspect(byte[] bytes) throws IOException;
    }

    private void inspect(String name, Inspection inspection) throws IOException {
        byte[] bytes = read(name);
        try {
            inspection.inspect(bytes);
        } catch (DamageException e) {
            throw new DamageException("in " + name + ", " + e.getMessage());
        } catch (IOException | RuntimeException e) {
            throw new DamageException(name + " cannot be parsed");
        }
    }

    private byte[] read(String name) throws IOException {
        if (!Files.isRegularFile(folder.resolve(name))) {
            throw new DamageException(name + " is missing");
        }
        return Files.readAllBytes(folder.resolve(name));
    }

    private static String name(long number, String extension) {
        return String.format(Locale.ROOT, "%06d.%s", number, extension);
    }
}
