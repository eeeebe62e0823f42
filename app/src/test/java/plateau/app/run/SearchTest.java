package plateau.app.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.app.testing.Campaigns;
import plateau.app.testing.Exit;
import plateau.app.testing.Folders;

/** Searches from the command line. Those of every-measure.conf also meet other threads, workers, kills and damage. */
class SearchTest {
    /** Its cap allows three rounds. */
    private static final String PLANE =
            "campaign.sweeps.plane { measure = threshold, graph { kind = hypercubic, dimension = 2 }, precision = 1e-4, max-steps = 2.6e8 }";

    /** On two sites P(2) = p solves λ = p(1 + p)/(1 − p). So χ = p(1 − p)/(1 + p) peaks at p = √2 − 1, where λ = 1. */
    private static final String PAIR =
            "campaign.sweeps.pair { measure = threshold, graph { kind = complete, size = 2 }, precision = 0.02 }";

    @TempDir
    Path scratch;

    private Path file(String text) throws IOException {
        return Files.writeString(scratch.resolve("search.conf"), text);
    }

    private static String[] row(Path folder, String quantity) throws IOException {
        return Files.readAllLines(folder.resolve("extrapolations.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[5].equals(quantity))
                .findFirst()
                .orElseThrow();
    }

    private static void assertAgrees(String[] row, double known, double largestError) {
        assertThat(Double.parseDouble(row[7])).isLessThan(largestError);
        assertThat(Double.parseDouble(row[6])).isCloseTo(known, within(4 * Double.parseDouble(row[7])));
    }

    @Test
    @Tag("slow")
    void thePlaneGivesItsPublishedValuesAndTheFiguresOfTheFit() throws IOException {
        Path folder = scratch.resolve("plane");
        Exit exit =
                Campaigns.run(file(PLANE), folder).expect(0, "plane_D2, round 1: lambda_c = ", "The search has ended.");

        assertAgrees(row(folder, "lambda_c"), 1.64877, 0.015);
        assertAgrees(row(folder, "beta_over_nu_perp"), 0.797, 0.15);
        assertThat(exit.out()).contains("dynamic_exponent", "precision-not-reached", "max-steps");
        for (String quantity :
                List.of("lambda_c", "beta_over_nu_perp", "dynamic_exponent", "nu_perp", "moment_ratio")) {
            assertThat(folder.resolve("figures/plane." + quantity + "-fit.svg")).exists();
        }
        assertThat(folder.resolve("summary.csv"))
                .content()
                .contains("plane_D2_L12_lambda")
                .doesNotContain(",threshold,");
        assertThat(Exit.of("status", folder).out()).containsPattern("plane_D2 +100.0% +lambda_c");
    }

    @Test
    @Tag("slow")
    void aSmallerPrecisionGoesOnAndEndsAsAFreshSearchDoesEvenWithoutTheJournal() throws IOException {
        Path grown = scratch.resolve("grown");
        Campaigns.run(file(PAIR), grown).expect(0);
        int rounds = Folders.events(grown, "round").size();
        String finer = "sweeps.pair.precision=" + 0.9 * Double.parseDouble(row(grown, "lambda_peak")[7]);
        Campaigns.resume(grown, "--set", finer).expect(0, "round " + (rounds + 1) + ":");
        Campaigns.run(file(PAIR), scratch.resolve("fresh"), "--set", finer).expect(0);

        assertAgrees(row(grown, "lambda_peak"), 1, 0.02);
        Folders.assertSameResults(grown, scratch.resolve("fresh"));
        assertThat(Folders.events(grown, "point-finished"))
                .hasSameSizeAs(Folders.events(scratch.resolve("fresh"), "point-finished"));

        Files.move(grown.resolve("state/journal"), scratch.resolve("lost"));
        Files.delete(grown.resolve("extrapolations.csv"));
        Exit.of("report", grown).expect(0);
        Folders.assertSameResults(grown, scratch.resolve("fresh"));
    }

    @Test
    @Tag("slow")
    void aSearchThatBeginsAnewLeavesTheFilesOfAFreshOne() throws IOException {
        Path file = file(PAIR.replace("precision = 0.02", "precision = 0.02, max-steps = 1"));
        Campaigns.run(file, scratch.resolve("grown")).expect(0);
        Path histogram = Files.writeString(
                scratch.resolve("grown/histograms/pair_N2_lambda0.123.csv"), "of the abandoned search");
        Campaigns.run(file, scratch.resolve("grown"), "--set", "sweeps.pair.replicas=5")
                .expect(0);
        Campaigns.run(file, scratch.resolve("fresh"), "--set", "sweeps.pair.replicas=5")
                .expect(0);

        assertThat(histogram).doesNotExist();
        Folders.assertSameResults(scratch.resolve("grown"), scratch.resolve("fresh"));
    }

    @Tag("slow")
    @Test
    void theTriangularLatticeGivesItsPublishedThreshold() throws IOException {
        Path folder = scratch.resolve("triangular");

        Campaigns.run(file(PLANE.replace("hypercubic, dimension = 2", "triangular")), folder)
                .expect(0);

        assertAgrees(row(folder, "lambda_c"), 1.5478, 0.015);
    }

    @Test
    void aGraphWithoutACycleIsAnsweredAtOnce() throws IOException {
        Files.writeString(scratch.resolve("one-way.edges"), "a b\nb c\na c\n");
        Path file = file(PAIR.replace("complete, size = 2", "edges, file = one-way.edges, directed = true"));

        Exit exit = Campaigns.run(file, scratch.resolve("one-way")).expect(0);

        assertThat(exit.out()).contains("no cycle", "no-threshold");
        assertThat(Folders.events(scratch.resolve("one-way"), "point-finished")).isEmpty();
        Exit.of("report", scratch.resolve("one-way")).expect(0);
        assertThat(row(scratch.resolve("one-way"), "lambda_peak")[13]).isEqualTo("no-threshold");
    }

    @Test
    @Tag("slow")
    void aPairOfSitesPeaksAtOne() throws IOException {
        Path folder = scratch.resolve("pair");

        Campaigns.run(file(PAIR), folder).expect(0, "The search has ended.");

        assertAgrees(row(folder, "lambda_peak"), 1, 0.02);
    }

    @Test
    void aStoppedSearchIsPartial() throws IOException {
        Path folder = scratch.resolve("stopped");
        Campaigns.run(file(PLANE), folder, "--set", "sweeps.plane.max-steps=1e12", "--max-time", "1ms")
                .expect(3, "plateau resume");
        Exit.of("report", folder).expect(0);

        assertThat(row(folder, "lambda_c")[13]).contains("partial");
        assertThat(Exit.of("status", folder).out()).contains("stopped");
    }

    @Test
    void checkNamesTheSearchAndItsMistakes() throws IOException {
        assertThat(Exit.of("check", file(PLANE)).expect(0).out()).contains("1 search", "max-steps");
        Exit.of("check", file(PLANE.replace("precision = 1e-4", "lambda = 2")))
                .expect(2, "precision is missing", "lambda", "does not apply");
        Exit.of("check", file(PAIR.replace("measure", "process = ccp, measure")))
                .expect(2, "unbounded graph only");
    }
}
