package plateau.app.run;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.testing.Campaigns.resume;
import static plateau.app.testing.Campaigns.run;
import static plateau.app.testing.Folders.assertSameResults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.app.testing.Folders;

@Tag("slow")
class DrawsTest {
    private static final String CAMPAIGN = """
            campaign.sweeps {
              a { graph { kind = power-law, exponent = 2.5, size = 50, draws = 40 }, lambda = 3, replicas = 2, time = 50 }
              b {
                graph { kind = hypercubic, dimension = 2, size = 6, dilution = [0, 0.25], draws = 10 }
                measure = decay, lambda = 2, times = [1, 2], runs = 5
              }
              c { graph { kind = erdos-renyi, size = 40, degree = 2.5, component = largest }, lambda = 4, time = 200 }
            }
            """;

    @Test
    void aGrownEnsembleKeepsItsDrawsAndEqualsAFreshOne(@TempDir Path scratch) throws IOException {
        Path file = Files.writeString(scratch.resolve("draws.conf"), CAMPAIGN);
        Path grown = scratch.resolve("grown");
        Path fresh = scratch.resolve("fresh");
        run(
                        file,
                        grown,
                        "--set",
                        "sweeps.a.graph.draws=5",
                        "--set",
                        "sweeps.b.graph.draws=1",
                        "--set",
                        "sweeps.b.runs=2")
                .expect(0);
        assertThat(grown.resolve("summary.csv")).content().contains("few-draws");
        List<Path> done = Folders.files(grown.resolve("state/checkpoints")).stream()
                .filter(each -> each.toString().contains("a_gamma2.5_N50"))
                .toList();
        for (Path checkpoint : done) {
            Files.setLastModifiedTime(checkpoint, FileTime.fromMillis(0));
        }

        resume(grown, "--set", "sweeps.a.graph.draws=4").expect(2, "graph.draws: was 5, is now 4");
        resume(grown, "--set", "sweeps.b.graph.draws=10").expect(0);
        run(file, grown).expect(0);
        run(file, fresh, "--threads", 3).expect(0);

        assertThat(done)
                .as("the first draws, not written again")
                .hasSize(5)
                .allMatch(each -> each.toFile().lastModified() == 0);
        assertSameResults(grown, fresh);
        assertThat(Folders.events(grown, "damage")).isEmpty();
        assertThat(Files.readString(fresh.resolve("summary.csv")))
                .contains(
                        "dilution,exponent,min_degree,max_degree", "b_D2_L6_p0.25_lambda2", "erdos-renyi,,40,2.5,40,4");
    }
}
