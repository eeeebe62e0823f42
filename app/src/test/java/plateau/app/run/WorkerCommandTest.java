package plateau.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.app.testing.Campaigns;
import plateau.app.testing.Exit;

@Tag("slow")
class WorkerCommandTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    @TempDir
    Path work;

    @Test
    void aWorkerWithoutACoordinatorGivesUpAfterTheStatedTime() throws IOException {
        try (Socket deaf = new Socket()) {
            deaf.bind(new InetSocketAddress(LOOPBACK, 0));
            Exit.of("worker", "--join", LOOPBACK.getHostAddress() + ":" + deaf.getLocalPort(), "--give-up-after", "1s")
                    .expect(1, "No coordinator", "for 1 s", "--give-up-after");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--threads, 0, --threads 0 is out of range",
        "--give-up-after, soon, --give-up-after soon",
        "--bind, nowhere, --bind: 'nowhere' is not an address",
        "--keys, no-such-folder, holds no plateau.p12"
    })
    void aBadOptionIsRefusedByItsName(String option, String value, String phrase) throws IOException {
        try (Socket deaf = new Socket()) {
            deaf.bind(new InetSocketAddress(LOOPBACK, 0));
            Exit.of("worker", "--join", LOOPBACK.getHostAddress() + ":" + deaf.getLocalPort(), option, value)
                    .expect(2, phrase);
        }
    }

    @Test
    void aPortInUseIsNamed() throws IOException {
        Path file = Files.writeString(work.resolve("ring.conf"), Campaigns.RING);
        try (ServerSocket taken = new ServerSocket(0, 1, LOOPBACK)) {
            String address = LOOPBACK.getHostAddress() + ":" + taken.getLocalPort();
            Campaigns.run(file, work.resolve("results"), "--listen", address).expect(1, "Cannot listen at " + address);
        }
    }

    @Test
    void keysAreTheOwnersAloneAndAreNeverReplaced() throws IOException {
        Exit.of("keys", work).expect(0, "Keep it secret");
        Path file = work.resolve("plateau.p12");
        byte[] made = Files.readAllBytes(file);
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        Exit.of("keys", work).expect(2, "already");
        assertThat(file).hasBinaryContent(made);
        assertThat(work.toFile().list()).containsExactly("plateau.p12");
    }
}
