package plateau.app.run;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.testing.Campaigns.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class PicturesRunTest {
    private static final String CAMPAIGN = """
            campaign.sweeps.outbreak {
              measure = snapshots, lambda = 3, start = [Bo], times = [0, 2]
              graph { kind = edges, file = people.csv, rate = per-edge, labels = text }
            }
            """;

    @Test
    void statesGoByTheirLabelsAndOtherTimesLookAtTheSameRun(@TempDir Path scratch) throws IOException {
        Files.writeString(scratch.resolve("people.csv"), "source,target\nAl,Bo\nBo,Cy\nCy,Di\nDi,Al\n");
        Path campaign = Files.writeString(scratch.resolve("a.conf"), CAMPAIGN);
        Path out = scratch.resolve("out");
        Path states = out.resolve("snapshots/outbreak_lambda3.csv");

        run(campaign, out).expect(0);

        List<String> lines = Files.readAllLines(states);
        assertThat(lines).startsWith("time,site", "0,Bo").hasSizeGreaterThan(2);
        assertThat(out.resolve("report.html"))
                .content()
                .contains("repeated until one survived to t = 2", "data:image/gif");
        for (String kind : List.of("space-time_lambda3.png", "frames_lambda3.png", "animation_lambda3.gif")) {
            assertThat(out.resolve("figures/outbreak." + kind)).isNotEmptyFile();
        }
        assertThat(out.resolve("network-thresholds.csv")).doesNotExist();

        run(campaign, out, "--set", "sweeps.outbreak.times=[2]").expect(0);

        assertThat(Files.readAllLines(states))
                .isEqualTo(lines.stream().filter(line -> !line.startsWith("0,")).toList());
        run(campaign, out, "--set", "sweeps.outbreak.replicas=4").expect(2, "replicas");
    }

    @Test
    void correlationsGetAFileAndAFigureAndActivityAMap(@TempDir Path scratch) throws IOException {
        Path out = scratch.resolve("out");
        Path campaign = Files.writeString(scratch.resolve("a.conf"), """
                campaign.sweeps.s {
                  graph { kind = honeycomb, size = 4 }, lambda = 2.5, time = 300, correlations = true, activity = true
                }
                """);

        run(campaign, out).expect(0);

        assertThat(Files.readAllLines(out.resolve("correlations/s_L4_lambda2.5.csv")))
                .startsWith("distance,correlation,error")
                .map(line -> line.substring(0, line.indexOf(',')))
                .endsWith("0", "1.73205080757", "3.46410161514");
        assertThat(out.resolve("summary.csv")).content().contains(",correlation_length,");
        assertThat(out.resolve("report.html"))
                .content()
                .contains("figures/s.correlation-log.svg", "figures/s.activity-map_L4_lambda2.5.png");
    }
}
