package plateau.app.run;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.testing.Campaigns.resume;
import static plateau.app.testing.Campaigns.run;
import static plateau.app.testing.Folders.assertSameResults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.app.campaign.StoredCampaign;
import plateau.app.folder.ResultsFolder;
import plateau.app.testing.Campaigns;
import plateau.app.testing.Folders;

/** A sweep that gains times starts again, never reads its old tallies, and leaves the other sweeps alone. */
@Tag("slow")
class AddedTimesTest {
    /** With the time 8, the line takes another kernel than without it. */
    private static final String GROWN = """
            common { replicas = 2, runs = 64, times = [0.5, 1, 2, 8], lambda = 3 }
            campaign {
              seed = 3
              sweeps {
                decay = ${common} { measure = decay, graph { kind = complete, size = 10 } }
                draws = ${common} { measure = decay, graph { kind = erdos-renyi, size = 10, degree = 3, draws = 2 } }
                line = ${common} { measure = spreading, precision = 0.01, graph { kind = hypercubic, dimension = 1 } }
                kept = ${common} { measure = decay, graph { kind = complete, size = 10 } }
              }
            }
            """;

    private static final String NOTE = "has gained times";

    @TempDir
    static Path scratch;

    private static Path file;
    private static Path fresh;

    @BeforeAll
    static void runTheGrownCampaignAfresh() throws IOException {
        file = Files.writeString(scratch.resolve("grown.conf"), GROWN);
        fresh = scratch.resolve("fresh");
        run(file, fresh).expect(0);
    }

    private static Object[] times(String list) {
        return Stream.of("decay", "draws", "line")
                .flatMap(sweep -> Stream.of("--set", "sweeps." + sweep + ".times=" + list))
                .toArray();
    }

    @Test
    void aCampaignThatGainsTimesTwiceEqualsAFreshOneEvenWithoutItsJournal() throws IOException {
        Path folder = scratch.resolve("twice");
        run(file, folder, times("[1, 2]")).expect(0);
        resume(folder, times("[0.5, 1, 2]")).expect(0, "sweeps.decay " + NOTE);

        assertThat(run(file, folder).expect(0, "sweeps.line " + NOTE).err()).doesNotContain("sweeps.kept");

        assertSameResults(folder, fresh);
        assertThat(Folders.events(folder, "damage")).isEmpty();
        assertThat((Double) Folders.events(folder, "started").get(2).get("progress"))
                .isStrictlyBetween(0.0, 1.0);

        Map<String, String> checkpoints = Folders.contents(folder, ".checkpoint");
        Files.delete(folder.resolve("state/journal/CURRENT"));

        assertThat(run(file, folder).expect(0, "rebuilt from the checkpoints").err())
                .doesNotContain(NOTE);

        assertSameResults(folder, fresh);
        assertThat(Folders.contents(folder, ".checkpoint")).isEqualTo(checkpoints);
    }

    /** The state is that of a kill just after the grown campaign was stored. */
    @Test
    void aHalfFinishedCampaignOfTheReleaseGainsTimesAndKeepsItsOtherWork() throws IOException {
        Path folder = Folders.copy(Campaigns.resource("running/stored/format-1"), scratch.resolve("released"));
        Path stored = folder.resolve("campaign.conf");
        List<String> more = List.of("sweeps.decay.times=[0, 1, 2, 4]");
        LockedCampaign.of(
                        ResultsFolder.existing(folder),
                        1,
                        copies -> StoredCampaign.grow(folder, stored, StoredCampaign.read(folder, stored, more)))
                .close();

        resume(folder).expect(0, "Resuming");

        assertThat(Folders.events(folder, "damage")).isEmpty();
        // At the time 0 the graph is full. The old tallies have the time 1 in that place.
        assertThat(Files.readAllLines(folder.resolve("series/decay_z3_N20_lambda1.5.csv")))
                .hasSize(5)
                .anyMatch(row -> row.startsWith("0,1,0,1,0,"));
        // The value in format-1.summary.csv, of a sweep that has not changed.
        assertThat(Files.readString(folder.resolve("summary.csv"))).contains(",survival,0.20625,0.00626918047289,");
    }

    @Test
    void theLocalSlopeFollowsTheColumnsOfTheTheory() throws IOException {
        assertThat(Files.readAllLines(fresh.resolve("series/decay_N10_lambda3.csv"))
                        .get(0))
                .startsWith("time,density,density_error,survival,survival_error,density_mean_field,"
                        + "density_first_order,density_exact,survival_exact,delta,delta_error");
        assertThat(fresh.resolve("figures/decay.delta-in-time.svg")).exists();
    }
}
