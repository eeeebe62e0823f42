package plateau.app.network;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plateau.actors.store.AtomicFile;
import plateau.physics.graph.Network;
import plateau.physics.random.RandomStream;

/** The networks of a results folder. Each file is named by its network's digest, so damage cannot pass unseen. */
public final class NetworkStore {
    private static final String FOLDER = "networks";
    private static final Pattern NAME = Pattern.compile("([0-9a-f]{64})\\.network");

    private NetworkStore() {}

    public static String relativePath(String digest) {
        return FOLDER + "/" + digest + ".network";
    }

    /** Empty unless the file is named like a stored network. */
    public static Optional<String> digestOf(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
    }

    public static Network read(Path file) throws IOException {
        if (!isSound(file)) {
            throw new IOException("this stored network is missing or damaged. To restore it, run the original campaign"
                    + " file with this folder as --out");
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return Network.read(in);
        }
    }

    /** Leaves a sound copy alone, and sets a damaged one aside. */
    public static void write(Path folder, Network network) throws IOException {
        Path file = folder.resolve(relativePath(network.digest()));
        if (isSound(file)) {
            return;
        }
        if (Files.exists(file)) {
            Files.move(file, Path.of(file + ".damaged"), StandardCopyOption.REPLACE_EXISTING);
        }
        Files.createDirectories(folder.resolve(FOLDER));
        AtomicFile.write(file, network::write);
    }

    /** The name of the user's file that a stored network was read from. It serves only for headings, and may be lost. */
    public static Optional<String> originalName(Path file) {
        try {
            return Optional.of(Files.readString(nameFile(file))).filter(name -> name.matches("\\P{Cc}{1,255}"));
        } catch (IOException lost) {
            return Optional.empty();
        }
    }

    public static void writeOriginalName(Path folder, String digest, String name) throws IOException {
        Path file = folder.resolve(relativePath(digest));
        if (!originalName(file).equals(Optional.of(name))) {
            AtomicFile.writeString(nameFile(file), name);
        }
    }

    private static Path nameFile(Path file) {
        return file.resolveSibling(digestOf(file).orElseThrow() + ".name");
    }

    private static boolean isSound(Path file) throws IOException {
        if (!Files.exists(file)) {
            return false;
        }
        MessageDigest hash = RandomStream.sha256();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), hash)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return digestOf(file).equals(Optional.of(HexFormat.of().formatHex(hash.digest())));
    }
}
