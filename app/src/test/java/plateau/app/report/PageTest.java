package plateau.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.report.MadeUpResults.at;
import static plateau.app.report.MadeUpResults.campaign;
import static plateau.app.report.MadeUpResults.entry;
import static plateau.app.report.MadeUpResults.flagged;
import static plateau.app.report.MadeUpResults.observable;
import static plateau.app.report.MadeUpResults.point;
import static plateau.app.report.MadeUpResults.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.app.campaign.CampaignReader;
import plateau.app.campaign.ResolvedCampaign;
import plateau.app.version.Build;
import plateau.physics.plan.DeathRates;
import plateau.physics.plan.Edges;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.NetworkId;
import plateau.physics.plan.Rate;
import plateau.physics.plan.WeightSpectrum;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.SearchResult;
import plateau.physics.result.SweepResult;
import plateau.physics.result.SweepResult.Entry;
import plateau.physics.result.TheoryValue;

/** What the page says, and in which order. */
class PageTest {
    private static final CampaignResult EVERY_MEASURE = MadeUpResults.everyMeasure();
    private static final Pages REPORT = Pages.of(EVERY_MEASURE);

    @Test
    void everyLimitStandsAboveTheFirstSweepWithItsFlagsAndItsFigure() {
        String top = REPORT.page().substring(0, REPORT.page().indexOf("<nav"));
        String tiles = Pages.text(top.substring(0, top.indexOf("<figure")));

        assertThat(EVERY_MEASURE.sweeps().stream().flatMap(sweep -> sweep.extrapolations().stream()))
                .filteredOn(fit -> fit.estimate().isUsable())
                .hasSizeGreaterThan(10)
                .allSatisfy(fit -> assertThat(tiles.lines())
                        .anySatisfy(line -> assertThat(line)
                                .contains(" = " + Notation.of(fit.estimate()), SweepTables.labels(fit.flags()))));
        assertThat(top)
                .contains(
                        "id=\"figure-threshold.second_order-fit\"",
                        "href=\"#figure-threshold.second_order-fit\"",
                        "id=\"figure-decay.density-in-time\"");
        assertThat(REPORT.page()).containsOnlyOnce("id=\"figure-threshold.second_order-fit\"");
    }

    @Test
    void sweepsKeepTheirOrderAndLinkTheirData() {
        assertThat(REPORT.page())
                .containsSubsequence(
                        "<h2>small",
                        "href=\"campaign.conf\"",
                        "href=\"histograms/small_D6_L3_lambda2.csv\"",
                        "<h2>threshold",
                        "href=\"extrapolations.csv\"",
                        "<h2>decay",
                        "href=\"series/decay_N100_lambda2.csv\"");
    }

    @Test
    void aLocalSlopeHasItsWindow() {
        CampaignResult result = campaign("", sweep(List.of(MadeUpResults.spreading(3.3))));

        assertThat(TextReport.of(result, SiteLists.NONE)).contains("delta (local slope, t = 512 to 4096)");
        assertThat(Pages.text(Pages.of(result).page()))
                .containsPattern("δ = 0.1578\\(30\\) at t = 512 to 4096")
                .contains("the latest from t = 512 to 4096");
    }

    @Test
    void aPredictedLifetimeIsShownByItsLogarithm() {
        Observable lifetime = new Observable(
                "lifetime", new Estimate(1000, 50), new TheoryValue(8000, 31000, TheoryValue.Method.FIRST_ORDER));
        Entry entry = entry(point("s", "lifetime", Hypercubic.torus(2, 8), at(2)), Optional.empty(), lifetime);

        assertThat(TextReport.of(campaign("", sweep(List.of(entry))), SiteLists.NONE))
                .containsPattern("lifetime +1000\\(50\\)\n +ln lifetime +6.908\\(50\\) +9.0 \\+- 3.9 +-2.1 \\+- 3.9\n");
    }

    @Test
    void theTheoryIsMentionedOnlyWhereItIsShown() {
        assertThat(Pages.of(campaign("", sweep(List.of(MadeUpResults.spreading(3.3)))))
                        .page())
                .doesNotContain("theory");
        assertThat(REPORT.page())
                .contains("a series in 1/z", "exact on the complete graph")
                .doesNotContain("spectral");
    }

    @Test
    void theHeadingOfASearchAgreesWithItsCaptions() {
        SweepResult scan = MadeUpResults.threshold();
        List<Entry> entries = new ArrayList<>(scan.points());
        entries.set(0, flagged(entries.get(0), Flag.TOO_SHORT));
        Extrapolation found = scan.extrapolations().get(0);
        SearchResult search = new SearchResult(entries.get(0).point(), 3, 1, List.of(found), found);

        assertThat(Pages.of(campaign("", new SweepResult(scan.sweep(), entries, List.of(found), List.of(search))))
                        .page())
                .contains("No answer is flagged. The searches visited 1 flagged point,")
                .doesNotContain("Flagged", "Has flagged points");
        assertThat(Pages.of(campaign(
                                "",
                                new SweepResult(
                                        scan.sweep(),
                                        entries,
                                        List.of(found.flagged(List.of(Flag.TOO_SHORT))),
                                        List.of(search))))
                        .page())
                .contains("Flagged: 1 of 1 answer and 1 of 32 points.", "Flagged: too-short.");
    }

    @Test
    void aListOfFilesIsHeadedByAllItsSizes() {
        List<Entry> entries = Stream.of(8, 12)
                .map(sites -> new Edges(
                        new NetworkId(
                                "d" + sites, sites, 20, false, WeightSpectrum.NONE, DeathRates.ALL_ONE, sites + ".txt"),
                        Rate.PER_EDGE))
                .map(graph -> entry(
                        point("s", "stationary", graph, at(1)), Optional.empty(), observable("density", 0.5, 0.01)))
                .toList();

        assertThat(TextReport.of(campaign("", sweep(entries)), SiteLists.NONE))
                .contains("2 networks of 8 to 12 sites and 20 edges, per-edge rate")
                .containsSubsequence("8.txt", "12.txt");
    }

    @Test
    void aCampaignFileGivesTheOrderOfTheSweepsAndTheNameOfTheNetwork(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("pgp.edges"), "a b\nb c\nc a\n");
        Files.writeString(folder.resolve("rates.txt"), "a 2\n");
        Path file = Files.writeString(folder.resolve("c.conf"), """
     campaign.sweeps {
       second { graph { kind = edges, file = pgp.edges }, lambda = 1 }
       first { graph { kind = complete, size = 4 }, lambda = 1 }
       immune {
         graph { kind = edges, file = pgp.edges, death-rates = rates.txt, dilution = [0, 0.3], dilute = degree, draws = 8 }
         lambda = 1
       }
     }
     """);
        ResolvedCampaign resolved = CampaignReader.read(file, List.of());
        SweepResult[] sweeps = resolved.campaign().sweeps().stream()
                .map(each -> sweep(List.of(entry(each.points().get(0), Optional.empty()))))
                .toArray(SweepResult[]::new);

        assertThat(Pages.text(Report.of(campaign("", sweeps), SiteLists.of(resolved), List.of())
                        .page()))
                .containsSubsequence(
                        "second\ncp stationary, network of 3 sites and 3 edges, per-site rate, file = pgp.edges",
                        "first\ncp stationary, complete",
                        "immune\ncp stationary, network",
                        "death rates by site, file = pgp.edges, draws = 8, dilute = degree");
    }

    @Test
    void theFooterNamesTheBuilds() {
        assertThat(Report.of(campaign(""), SiteLists.NONE, List.of("0.1.0", "0.2.0, commit abc"))
                        .page())
                .contains("Computed by Plateau 0.1.0; then 0.2.0, commit abc. Report written by Plateau "
                        + Build.current().name());
    }
}
