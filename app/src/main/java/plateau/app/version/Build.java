package plateau.app.version;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import plateau.physics.random.RandomStream;

/**
 * What tells one build of Plateau from another.
 *
 * @param commit of the sources; empty unless they were built in a Git checkout
 * @param modified whether the sources differed from that commit
 * @param checksum of Plateau's own classes, which differs between builds also where no commit is known
 */
public record Build(String version, Optional<String> commit, boolean modified, Optional<String> checksum) {
    /** Written by the build, see app/pom.xml. */
    private static final String SOURCES = "plateau/app/version/sources.properties";

    private static final int DIGITS = 12;
    private static final Build UNPACKAGED = new Build("(not packaged)", Optional.empty(), false, Optional.empty());
    private static final Build CURRENT = find();

    public static Build current() {
        return CURRENT;
    }

    /** As in "0.1.0, commit 7e0392b5c1d2, build 3fa94c0e71b8". */
    public String name() {
        String changes = modified ? " with changes" : "";
        return version
                + commit.map(hash -> ", commit " + hash.substring(0, DIGITS) + changes)
                        .orElse("")
                + checksum.map(digits -> ", build " + digits).orElse("");
    }

    private static Build find() {
        try {
            return of(Path.of(Build.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
        } catch (IOException | URISyntaxException noJar) {
            return UNPACKAGED;
        }
    }

    static Build of(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Properties sources = new Properties();
            JarEntry entry = jar.getJarEntry(SOURCES);
            if (entry != null) {
                try (InputStream in = jar.getInputStream(entry)) {
                    sources.load(in);
                }
            }
            String version = jar.getManifest() == null
                    ? null
                    : jar.getManifest().getMainAttributes().getValue(Attributes.Name.IMPLEMENTATION_VERSION);
            return new Build(
                    Objects.requireNonNullElse(version, UNPACKAGED.version),
                    Optional.of(sources.getProperty("commit", "")).filter(hash -> hash.matches("\\p{XDigit}{40,}")),
                    !sources.getProperty("changes", "").isBlank(),
                    Optional.of(checksum(jar)));
        }
    }

    /** The jar lists a CRC for each entry, so nothing is unpacked. Dates do not count. */
    private static String checksum(JarFile jar) {
        MessageDigest hash = RandomStream.sha256();
        jar.stream()
                .filter(entry -> entry.getName().startsWith("plateau/")
                        && !entry.getName().equals(SOURCES))
                .sorted(Comparator.comparing(JarEntry::getName))
                .forEach(entry ->
                        hash.update((entry.getName() + " " + entry.getCrc() + "\n").getBytes(StandardCharsets.UTF_8)));
        return HexFormat.of().formatHex(hash.digest()).substring(0, DIGITS);
    }
}
