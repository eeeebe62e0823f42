package plateau.app.run;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.testing.Campaigns.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.app.testing.Campaigns;
import plateau.app.testing.Exit;
import plateau.app.testing.Folders;

@Tag("slow")
class ActivityRunTest {
    /** All sites lead to the first, which leads to the next two. */
    private static final String NETWORK = """
            source,target
            <b>hub</b>,=1+1
            <b>hub</b>,"Doe, J."
            =1+1,<b>hub</b>
            "Doe, J.",<b>hub</b>
            "Doe, J.",10
            10,<b>hub</b>
            =1+1,9
            9,<b>hub</b>
            9,turned\u202Eround
            turned\u202Eround,<b>hub</b>
            """;

    private static final String CAMPAIGN = """
            campaign.sweeps {
              own {
                graph { kind = edges, file = people.csv, rate = per-edge, directed = true, labels = text }
                lambda = 1, time = 3000, activity = true
              }
              holes {
                graph { kind = hypercubic, dimension = 1, size = 12, dilution = 0.3 }
                lambda = 4, time = 100, replicas = 2, warmup = 50, activity = true
              }
            }
            """;

    @Test
    void sitesGoByTheirLabelsWhichStayText(@TempDir Path scratch) throws IOException {
        Path network = Files.writeString(scratch.resolve("people.csv"), NETWORK);
        Path out = scratch.resolve("out");

        Exit exit =
                run(Files.writeString(scratch.resolve("a.conf"), CAMPAIGN), out).expect(0);

        assertThat(Files.readAllLines(out.resolve("activity/own_lambda1.csv")))
                .startsWith("site,degree,activity,error")
                .map(line -> line.replaceAll("(,[^,]+){2}$", ""))
                .containsExactly(
                        "site,degree",
                        "9,1",
                        "10,1",
                        "<b>hub</b>,5",
                        "'=1+1,1",
                        "\"Doe, J.\",1",
                        "turned\u202Eround,1");
        assertThat(exit.out())
                .containsPattern("most active sites.*\\n +<b>hub</b> +5 +0\\.")
                .contains("turned\\u202eround")
                .doesNotContain("\u202E");
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("&lt;b&gt;hub&lt;/b&gt;", "figures/own.activity.svg", "incoming degree")
                .doesNotContain("<b>hub", "\u202E");
        assertThat(out.resolve("summary.csv")).content().contains(",susceptibility,", ",ipr,");
        assertDegreesFitThePlaces(Files.readAllLines(out.resolve("activity/holes_D1_L12_p0.3_lambda4.csv")));

        Map<String, String> written = Folders.contents(out, ".csv");
        Files.delete(network);
        Files.delete(out.resolve("activity/own_lambda1.csv"));
        Exit.of("report", out).expect(0);
        assertThat(Folders.contents(out, ".csv")).isEqualTo(written);

        Campaigns.resume(out, "--set", "sweeps.holes.graph.draws=2").expect(0, "only ipr");
        assertThat(Folders.contents(out.resolve("activity"), ".csv")).containsOnlyKeys("own_lambda1.csv");
    }

    /** The sites of a diluted ring keep their places, and their degrees count the neighbours that are present. */
    private static void assertDegreesFitThePlaces(List<String> lines) {
        List<String[]> rows =
                lines.stream().skip(1).map(line -> line.split(",", -1)).toList();
        List<Integer> places = rows.stream().map(row -> Integer.valueOf(row[0])).toList();
        assertThat(places).hasSizeBetween(2, 11).isSorted();
        for (String[] row : rows) {
            int place = Integer.parseInt(row[0]);
            assertThat(places)
                    .filteredOn(other -> other == (place + 1) % 12 || place == (other + 1) % 12)
                    .hasSize(Integer.parseInt(row[1]));
        }
    }
}
