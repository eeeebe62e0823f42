package plateau.actors.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parsing a numeric address opens no socket and asks no name server. */
class EndpointTest {
    @Test
    void loopbackNeedsNoKeys() {
        assertThat(Endpoint.parse("127.0.0.1:25520", Optional.empty()))
                .isEqualTo(new Endpoint("127.0.0.1", 25520, Optional.empty()));
        assertThat(Endpoint.parse("[::1]:1", Optional.empty()).port()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "25520, HOST:PORT",
        ":25520, HOST:PORT",
        "127.0.0.1:, HOST:PORT",
        "127.0.0.1:65536, HOST:PORT",
        "127.0.0.1:-1, HOST:PORT",
        "0.0.0.0:25520, names no one machine",
        "192.0.2.1:25520, plateau keys"
    })
    void aBadAddressIsRefusedWithItsCure(String address, String cure) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Endpoint.parse(address, Optional.empty()))
                .withMessageContaining(cure);
    }

    @Test
    void aFolderWithoutCredentialsIsRefused(@TempDir Path empty) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Endpoint.parse("127.0.0.1:25520", Optional.of(empty)))
                .withMessageContaining("holds no plateau.p12");
    }
}
