package plateau.app.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static plateau.app.campaign.CampaignFolder.refusal;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrowthTest {
    private static final String STORED = """
            campaign.sweeps {
              a { graph { kind = hypercubic, dimension = 1, size = 8 }, lambda = [2.5, 3], time = 2000 }
              b { graph { kind = complete, size = 8 }, lambda = 1, measure = lifetime, runs = 10, time = 50 }
              c { graph { kind = complete, size = 8 }, lambda = 1, measure = decay, runs = 10, times = [1, 2], lambda-c = 1 }
              p { graph { kind = complete, size = 8 }, lambda = 2, precision = 0.01 }
            }
            """;

    @TempDir
    Path path;

    private void grow(String override) {
        CampaignFolder folder = new CampaignFolder(path);
        Growth.check(folder.read(STORED), folder.read(STORED, override), path);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name=Another title",
                "checkpoint-interval=1s",
                "sweeps.a.time=10000",
                "sweeps.a.replicas=10",
                "sweeps.a.lambda=[3, 2, 2.50]",
                "sweeps.a.graph.size=[4, 8]",
                "sweeps.a.initial-density=[0.5, 1]",
                "sweeps.a.kernel=auto",
                "sweeps.a.lambda-c=2",
                "sweeps.c.lambda-c=1.1",
                "sweeps.c.lambda-c=null",
                "sweeps.b.runs=11",
                "sweeps.b.time=50.5",
                "sweeps.b.time=null",
                "sweeps.c.times=[1, 2, 3]",
                "sweeps.c.times={from=0,to=2,step=0.5}",
                "sweeps.p.precision=9e-3",
                "sweeps.d={graph{kind=complete,size=4},lambda=2}"
            })
    void allowed(String override) {
        assertThatNoException().isThrownBy(() -> grow(override));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seed=2                                 | seed: was 1, is now 2
            sweeps.a.time=999                      | sweeps.a.time: was 2000, is now 999
            sweeps.a.replicas=3                    | sweeps.a.replicas: was 4, is now 3
            sweeps.a.lambda=[3, 4]                 | sweeps.a.lambda: no longer has 2.5
            sweeps.a.graph.size=9                  | sweeps.a.graph.size: no longer has 8
            sweeps.a.graph={kind=complete,size=8}  | sweeps.a.graph.kind: was hypercubic, is now complete
            sweeps.a.warmup=10                     | sweeps.a.warmup: was not set, is now 10
            sweeps.a.precision=0.1                 | sweeps.a.precision: was not set, is now 0.1. It can only get smaller
            sweeps.p.precision=0.011               | sweeps.p.precision: was 0.01, is now 0.011. It can only get smaller
            sweeps.p.precision=null                | sweeps.p.precision: was 0.01, is now not set
            sweeps.a.kernel=scalar                 | sweeps.a.kernel
            sweeps.a.measure=tails                 | sweeps.a.measure
            sweeps.a=null                          | sweeps.a: was removed
            sweeps.b.runs=9                        | sweeps.b.runs
            sweeps.b.time=49                       | sweeps.b.time
            sweeps.c.times=[1, 3, 4]               | sweeps.c.times: no longer has 2
            """)
    void refusedNamingTheKey(String override, String change) {
        assertThat(refusal(() -> grow(override))).hasLineCount(3).contains(change, "--out");
    }

    @Test
    void oneThresholdHoldsForSeveralSizesButNotForSeveralGraphs() {
        CampaignFolder folder = new CampaignFolder(path);
        assertThatNoException()
                .isThrownBy(() -> folder.read(STORED, "sweeps.a.lambda-c=3.3", "sweeps.a.graph.size=[8, 16]"));
        assertThat(refusal(() -> folder.read(STORED, "sweeps.a.lambda-c=3.3", "sweeps.a.graph.dimension=[1, 2]")))
                .contains("sweeps.a.lambda-c", "several values of dimension");
    }
}
