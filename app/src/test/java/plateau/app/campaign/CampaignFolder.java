package plateau.app.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.function.Executable;
import plateau.app.error.ExitCode;
import plateau.app.error.Refusal;
import plateau.physics.plan.Campaign;

/** A folder in which a test writes campaign files and reads them. */
record CampaignFolder(Path path) {
    static final String CLEAN = """
            campaign {
              seed = 7
              sweeps.ring {
                process = cp
                graph { kind = hypercubic, dimension = 1, size = 8 }
                lambda = [2.5, 3]
                replicas = 2
                time = 2000
              }
            }
            """;

    /** A campaign of one sweep, named s. */
    static String sweep(String body) {
        return "campaign.sweeps.s {\n" + body + "\n}";
    }

    static String refusal(Executable action) {
        Refusal refusal = assertThrows(Refusal.class, action);
        assertThat(refusal.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        return refusal.getMessage();
    }

    Path write(String name, byte[] bytes) {
        try {
            Path file = path.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    ResolvedCampaign resolve(String text, String... overrides) {
        return CampaignReader.read(write("my campaign.conf", text), List.of(overrides));
    }

    Campaign read(String text, String... overrides) {
        return resolve(text, overrides).campaign();
    }

    String refusal(String text, String... overrides) {
        return refusal(() -> resolve(text, overrides));
    }
}
