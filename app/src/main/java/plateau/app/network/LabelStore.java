package plateau.app.network;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import plateau.actors.store.AtomicFile;
import plateau.app.network.build.SiteLabels;
import plateau.physics.codec.Binary;
import plateau.physics.random.RandomStream;

/**
 * The labels of the stored networks, each file with a checksum. They lie beside a network under its digest. Two files may
 * hold one network under different labels; then the second gets a file of its own.
 */
public final class LabelStore {
    private static final int CHECKSUM_BYTES = 32;
    private static final int OWNER_DIGITS = 16;

    /**
     * Whose labels they are.
     *
     * @param name that of the file in the sweep's list; empty if it has no list
     */
    public record Owner(String digest, String sweep, String name) {}

    private LabelStore() {}

    /** Empty if none were stored. */
    public static Optional<SiteLabels> read(Path networkFile, Owner owner) throws IOException {
        Path own = ownFile(networkFile, owner);
        Path file = Files.exists(own) ? own : sharedFile(networkFile, owner);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        byte[] bytes = Files.readAllBytes(file);
        byte[] content = Arrays.copyOf(bytes, Math.max(0, bytes.length - CHECKSUM_BYTES));
        if (!Arrays.equals(bytes, sealed(content))) {
            throw new IOException(file + " is damaged");
        }
        return Optional.of(Binary.fromBytes(content, SiteLabels::read));
    }

    /** Writes what is not stored yet, beside networks that are. The first owner of a network gets the shared file. */
    public static void write(Path folder, Map<Owner, SiteLabels> labels) throws IOException {
        for (List<Owner> owners : labels.keySet().stream()
                .sorted(Comparator.comparing(Owner::sweep).thenComparing(Owner::name))
                .collect(Collectors.groupingBy(Owner::digest))
                .values()) {
            Path networkFile =
                    folder.resolve(NetworkStore.relativePath(owners.get(0).digest()));
            SiteLabels shared = Objects.requireNonNull(labels.get(owners.get(0)));
            List<Owner> sharing = new ArrayList<>();
            for (Owner owner : owners) {
                SiteLabels own = Objects.requireNonNull(labels.get(owner));
                if (own.equals(shared)) {
                    sharing.add(owner);
                } else {
                    write(ownFile(networkFile, owner), own);
                }
            }
            write(sharedFile(networkFile, owners.get(0)), shared);
            for (Owner owner : sharing) {
                Files.deleteIfExists(ownFile(networkFile, owner));
            }
        }
    }

    private static void write(Path file, SiteLabels labels) throws IOException {
        byte[] bytes = sealed(Binary.toBytes(labels::write));
        if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), bytes)) {
            AtomicFile.write(file, out -> out.write(bytes));
        }
    }

    private static byte[] sealed(byte[] content) {
        byte[] bytes = Arrays.copyOf(content, content.length + CHECKSUM_BYTES);
        System.arraycopy(RandomStream.sha256().digest(content), 0, bytes, content.length, CHECKSUM_BYTES);
        return bytes;
    }

    private static Path sharedFile(Path networkFile, Owner owner) {
        return networkFile.resolveSibling(owner.digest() + ".labels");
    }

    private static Path ownFile(Path networkFile, Owner owner) {
        byte[] hash =
                RandomStream.sha256().digest((owner.sweep() + "/" + owner.name()).getBytes(StandardCharsets.UTF_8));
        return networkFile.resolveSibling(
                owner.digest() + "." + HexFormat.of().formatHex(hash).substring(0, OWNER_DIGITS) + ".labels");
    }
}
