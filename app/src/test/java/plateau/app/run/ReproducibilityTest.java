package plateau.app.run;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.testing.Campaigns.everyMeasure;
import static plateau.app.testing.Campaigns.resume;
import static plateau.app.testing.Campaigns.run;
import static plateau.app.testing.Campaigns.undisturbed;
import static plateau.app.testing.Folders.assertSameResults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.app.campaign.CampaignReader;
import plateau.app.testing.Campaigns;
import plateau.app.testing.Folders;
import plateau.physics.measure.catalog.Measures;

/** The same campaign gives the same bytes, by whatever way it came about. */
@Tag("slow")
class ReproducibilityTest {
    @TempDir
    Path scratch;

    private Path folder;

    @BeforeEach
    void nameFolder() {
        folder = scratch.resolve("results");
    }

    @Test
    void theCampaignUnderTestHasEveryMeasure() {
        List<String> used = CampaignReader.read(everyMeasure(), List.of()).campaign().sweeps().stream()
                .map(sweep -> sweep.points().get(0))
                .map(point -> point.process() + " " + point.measure())
                .toList();
        assertThat(Measures.all()).allMatch(measure -> used.contains(measure.process() + " " + measure.name()));
    }

    @Test
    void threadsAndCheckpointsChangeNothing() throws IOException {
        run(everyMeasure(), folder, "--threads", 4).expect(0);
        assertSameResults(folder, undisturbed());
    }

    @Test
    void longerRunsReuseTheWorkAndEqualFreshOnes() throws IOException {
        aGrownCampaignReusesItsWorkAndEqualsAFreshOne(
                "lanes.time=1234 network.time=777 conserved.time=1 precise.time=999 tails.time=7 decay.runs=33"
                        + " lifetime.runs=1 spreading.runs=999 field.time=77 outbreak.runs=70 disorder.graph.draws=3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lanes.replicas=1 network.replicas=1 conserved.replicas=1 precise.replicas=1 tails.replicas=1"
                        + " decay.replicas=1 lifetime.replicas=1 spreading.replicas=1 field.replicas=1 outbreak.replicas=1",
                "field.field=null outbreak.graph.dilution=0 disorder.runs=5",
                "lanes.lambda=4 conserved.particles=[10,40] network=null tails=null precise.precision=4e-3 peak.max-steps=1 limit.max-steps=1"
            })
    void aGrownCampaignReusesItsWorkAndEqualsAFreshOne(String smaller) throws IOException {
        Object[] overrides = Arrays.stream(smaller.split(" "))
                .flatMap(setting -> Stream.of("--set", "sweeps." + setting))
                .toArray();
        run(everyMeasure(), folder, overrides).expect(0);
        run(everyMeasure(), folder).expect(0, "Resuming");

        assertSameResults(folder, undisturbed());
        assertThat(Folders.events(folder, "damage")).isEmpty();
    }

    @Test
    void precisionStopsAPointFarShortOfItsCap() throws IOException {
        String[] cells = Files.readAllLines(undisturbed().resolve("summary.csv")).stream()
                .filter(row -> row.startsWith("precise,") && row.contains(",density,"))
                .findFirst()
                .orElseThrow()
                .split(",", -1);
        assertThat(Double.parseDouble(cells[14])).isBetween(0.5e-3, 1e-3);
    }

    @Test
    void resumeCanGrowAMovedFolderButNotChangeIt() throws IOException {
        run(everyMeasure(), scratch.resolve("first"), "--set", "sweeps.network.time=5000")
                .expect(0);
        Files.move(scratch.resolve("first"), folder);
        var before = Folders.contents(folder, "");

        resume(folder, "--set", "seed=12").expect(2, "seed");
        run(everyMeasure(), folder, "--set", "sweeps.lanes.time=100").expect(2, "time");
        resume(folder, "--out", scratch).expect(2, "--out");
        assertThat(Folders.contents(folder, "")).isEqualTo(before);

        resume(folder, "--set", "sweeps.network.time=20000").expect(0);
        assertSameResults(folder, undisturbed());
    }

    @Test
    void everySpellingOfACampaignGivesTheSameResults() throws IOException {
        run(Campaigns.resource("running/spellings/clean.conf"), folder).expect(0);
        List<Path> spellings = Folders.files(Campaigns.resource("running/spellings")).stream()
                .filter(file -> file.getFileName().toString().startsWith("same-"))
                .toList();
        assertThat(spellings).hasSizeGreaterThanOrEqualTo(6);
        for (Path spelling : spellings) {
            Path other = scratch.resolve(spelling.getFileName());
            run(spelling, other).expect(0);
            assertSameResults(other, folder);
        }
    }
}
