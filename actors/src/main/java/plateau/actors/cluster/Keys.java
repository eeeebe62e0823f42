package plateau.actors.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import plateau.actors.api.Endpoint;
import plateau.actors.api.StateException;

/**
 * The credentials of a cluster: one key with its self-signed certificate. Every member shows it, and trusts it alone.
 * The file's permissions keep it secret; the password is there because the format demands one.
 */
public final class Keys {
    static final String PASSWORD = "plateau";

    private static final String KEYTOOL_ARGUMENTS = "-genkeypair -alias plateau -dname CN=plateau -keyalg EC"
            + " -groupname secp256r1 -validity 3650 -storetype PKCS12 -storepass " + PASSWORD;

    /** Stretching a password that is no secret would only slow every start. */
    private static final List<String> NO_STRETCHING = Stream.of("keyPbe", "certPbe", "mac")
            .map(use -> "-J-Dkeystore.pkcs12." + use + "IterationCount=1")
            .toList();

    private Keys() {}

    /** Makes new credentials in a folder, with the Java runtime's keytool, and gives their file. */
    public static Path create(Path folder) throws IOException, InterruptedException {
        return create(folder, "-1d");
    }

    /** Credentials that are valid from a date in keytool's notation. */
    static Path create(Path folder, String start) throws IOException, InterruptedException {
        Files.createDirectories(folder);
        Path scratch = Files.createTempDirectory(folder, "new", ownerOnly("rwx------"));
        Path made = scratch.resolve(Endpoint.KEY_FILE);
        try {
            runKeytool(scratch, start);
            Path file = Files.createFile(folder.resolve(Endpoint.KEY_FILE), ownerOnly("rw-------"));
            return Files.write(file, Files.readAllBytes(made));
        } finally {
            Files.deleteIfExists(made);
            Files.delete(scratch);
        }
    }

    /** The TLS context of the credentials in a folder. */
    static SSLContext context(Path folder) {
        Path file = folder.resolve(Endpoint.KEY_FILE);
        try (InputStream in = Files.newInputStream(file)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(in, PASSWORD.toCharArray());
            requireValid(store, file);
            KeyManagerFactory own = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            own.init(store, PASSWORD.toCharArray());
            TrustManagerFactory trusted = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trusted.init(store);
            SSLContext context = SSLContext.getInstance("TLSv1.3");
            context.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
            return context;
        } catch (IOException | GeneralSecurityException e) {
            throw new StateException("The credentials in " + file + " cannot be read (" + e
                    + "). Copy them again, or make new ones with 'plateau keys'.");
        }
    }

    /** TLS does not look at the dates of a certificate that it is told to trust. */
    private static void requireValid(KeyStore store, Path file) throws GeneralSecurityException {
        if (store.getCertificate("plateau") instanceof X509Certificate certificate) {
            Instant from = certificate.getNotBefore().toInstant();
            Instant to = certificate.getNotAfter().toInstant();
            if (Instant.now().isBefore(from) || Instant.now().isAfter(to)) {
                throw new StateException("The credentials in " + file
                        + (Instant.now().isAfter(to) ? " expired on " + to : " are not valid before " + from)
                        + ". Make new ones with 'plateau keys', or correct this machine's clock.");
            }
        }
    }

    private static void runKeytool(Path scratch, String start) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        command.addAll(List.of(KEYTOOL_ARGUMENTS.split(" ", -1)));
        command.addAll(NO_STRETCHING);
        command.addAll(List.of("-startdate", start, "-keystore", Endpoint.KEY_FILE));
        Process keytool = new ProcessBuilder(command)
                .directory(scratch.toFile())
                .redirectErrorStream(true)
                .start();
        keytool.getOutputStream().close();
        String said = new String(keytool.getInputStream().readAllBytes(), Charset.defaultCharset());
        if (keytool.waitFor() != 0) {
            throw new IOException("keytool failed: " + said.strip());
        }
    }

    private static FileAttribute<?>[] ownerOnly(String permissions) {
        if (!FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
            return new FileAttribute<?>[0];
        }
        return new FileAttribute<?>[] {
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
        };
    }
}
