package plateau.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.report.MadeUpResults.at;
import static plateau.app.report.MadeUpResults.campaign;
import static plateau.app.report.MadeUpResults.entry;
import static plateau.app.report.MadeUpResults.flagged;
import static plateau.app.report.MadeUpResults.observable;
import static plateau.app.report.MadeUpResults.point;
import static plateau.app.report.MadeUpResults.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import plateau.physics.plan.Complete;
import plateau.physics.plan.DeathRates;
import plateau.physics.plan.Dilute;
import plateau.physics.plan.Edges;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.NetworkId;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.RandomRegular;
import plateau.physics.plan.Rate;
import plateau.physics.plan.WeightSpectrum;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.SweepResult;
import plateau.physics.result.SweepResult.Entry;
import plateau.physics.result.TheoryValue;

class ReportTest {
    private static final Pages REPORT = Pages.of(MadeUpResults.everyMeasure());

    @Test
    void everyMeasureHasItsFigures() {
        assertThat(REPORT.figures().keySet())
                .contains(
                        "figures/small.density-by-degree_hypercubic.svg",
                        "figures/threshold.lambda_c-by-degree_hypercubic.svg",
                        "figures/threshold.second_order-fit.svg",
                        "figures/lifetimes.log_lifetime.svg",
                        "figures/lifetimes.lifetime_rate-by-degree_random-regular.svg",
                        "figures/decay.density-in-time.svg",
                        "figures/spreading.radius2-in-time.svg",
                        "figures/spreading.delta-in-time.svg")
                .doesNotContain("figures/spreading.eta-in-time.svg", "figures/decay.survival-in-time.svg");
        assertThat(Report.figuresLinkedFrom(REPORT.page())).containsExactlyInAnyOrderElementsOf(REPORT.paths());
        assertThat(REPORT.figures().values()).noneMatch(svg -> svg.contains("NaN") || svg.contains("Infinity"));
    }

    @Test
    void sizesFromDifferentSweepsShareOneFigureWithBothTheories() {
        String svg = REPORT.figures().get("figures/shifted_hypercubic_dimension6_lambda2.svg");
        assertThat(svg.replaceAll("<[^>]*>", ""))
                .contains("L = 3", "L = 4", "L = 6")
                .containsOnlyOnce("mean field")
                .containsOnlyOnce("order 1/z");
    }

    @Test
    void aTheoryCurveHasTheColourOfItsDataAndAnOutlineInPlaceOfABand() {
        List<Entry> entries = new ArrayList<>();
        for (int dimension : new int[] {2, 3}) {
            for (double lambda : new double[] {1.8, 2, 2.2}) {
                Point point = point("scan", "stationary", Hypercubic.torus(dimension, 8), at(lambda));
                entries.add(MadeUpResults.annotated(entry(point, Optional.empty(), observable("density", 0.4, 0.01))));
            }
        }
        Map<String, String> figures = Pages.of(campaign("", sweep(entries))).figures();

        for (String colour : List.of("#0072b2", "#d55e00")) {
            assertThat(figures.get("figures/scan.density.svg"))
                    .contains("stroke=\"#0072b2\" stroke-width=\"0.5\"", "theory ± uncertainty")
                    .doesNotContain("fill-opacity")
                    .containsPattern("stroke=\"" + colour + "\"[^>]*stroke-dasharray=\"\\d");
        }
        assertThat(figures.get("figures/scan.density-residuals-by-degree_hypercubic.svg"))
                .contains("from the paper", "from the best estimate");
    }

    @Test
    void aNetworksTheoryNamesItsMethod() {
        GraphSpec triangle = Edges.of(MadeUpResults.TRIANGLE, Rate.PER_EDGE);
        CampaignResult result = campaign(
                "",
                sweep(Stream.of(0.8, 2.0)
                        .map(lambda -> point("net", "stationary", triangle, at(lambda)))
                        .map(point -> MadeUpResults.annotated(
                                entry(point, Optional.empty(), observable("density", 0.6, 0.01))))
                        .toList()));

        assertThat(TextReport.of(result, SiteLists.NONE))
                .contains("~0.75 spectral", "degree threshold  spectral threshold  pair threshold")
                .containsPattern("~0.5 +~0.5 +~1\n");
        assertThat(Pages.of(result).figures().get("figures/net.density.svg"))
                .contains("spectral method", "pair approximation");
    }

    @Test
    void sweepsThatDifferOnlyInAnUnsweptKeyAreCompared() {
        BiFunction<Dilute, Double, SweepResult> immunised = (whom, lambda) -> sweep(Stream.of(0.1, 0.2, 0.3)
                .map(share -> new RandomRegular(4, 100)
                        .with(Parameter.DILUTION, share)
                        .with(Parameter.DILUTE, whom))
                .map(graph -> entry(
                        point(whom == Dilute.DEGREE ? "hubs" : "any", "stationary", graph, at(lambda)),
                        Optional.empty(),
                        observable("density", 0.25, 0.01)))
                .toList());
        Pages alike = Pages.of(campaign("", immunised.apply(Dilute.RANDOM, 2.0), immunised.apply(Dilute.DEGREE, 2.0)));

        assertThat(alike.shows("density-compared_any")).isTrue();
        assertThat(alike.file("figures/density-compared_any.csv")).contains("any,0.1,0.25,0.01", "hubs,0.3,0.25,0.01");
        assertThat(Pages.of(campaign("", immunised.apply(Dilute.RANDOM, 2.0), immunised.apply(Dilute.DEGREE, 3.0)))
                        .paths())
                .noneMatch(path -> path.contains("compared"));
    }

    @Test
    void usersTextStaysText() {
        assertThat(REPORT.page()).doesNotContain("<script", "<img").contains("<h2>&lt;script&gt;");
        assertThat(REPORT.figures().keySet()).allMatch(path -> path.matches("figures/\\w[\\w.-]*"));
    }

    @Test
    void doubtsAreNamedAndExplained() {
        assertThat(REPORT.page())
                .contains("partial 40%, too-short", Flag.TOO_SHORT.meaning(), "Has flagged points: partial, too-short.")
                .doesNotContain("All are complete");
    }

    @Test
    void aThousandPointsGiveAFewFiguresAndEveryRow() {
        List<Entry> entries = new ArrayList<>();
        for (int index = 0; index < 1000; index++) {
            int size = 3 + index / 20;
            Point point = point("grid", "stationary", Hypercubic.torus(2, size), at(2 + index % 20));
            entries.add(entry(point, Optional.empty(), observable("density", 0.5 - 0.1 / size / size, 1e-4)));
        }
        Pages report = Pages.of(campaign("Grid", sweep(entries)));
        assertThat(report.figures()).hasSizeBetween(2, 10);
        assertThat(report.page()).contains("The report shows 7 of 20 series.").hasSizeLessThan(400_000);
        assertThat(report.page().split("<td>density", -1)).hasSize(1 + 1000 + 20);
    }

    @Test
    void aCampaignThatHasJustStartedHasATableAndNoFigures() {
        GraphSpec network = new Edges(
                new NetworkId("digest", 10, 12, false, WeightSpectrum.NONE, DeathRates.ALL_ONE, ""), Rate.PER_EDGE);
        Observable unknown = new Observable("density", Estimate.UNKNOWN);
        CampaignResult started = campaign(
                "Started",
                sweep(List.of(
                        flagged(entry(point("a", "stationary", network, at(1)), Optional.empty()), Flag.PARTIAL),
                        entry(point("a", "stationary", network, at(2)), Optional.empty(), unknown))));
        assertThat(Pages.of(started).figures()).isEmpty();
        assertThat(Pages.of(started).page()).contains("network of 10 sites and 12 edges", "partial 40%");
    }

    @Test
    void figuresRingFlaggedPoints() {
        Entry sound = complete(100, 0.4945);
        Entry doubtful = flagged(complete(500, 0.4989), Flag.TOO_SHORT);
        String figure = "figures/sizes.density.svg";

        assertThat(Pages.of(campaign("Flagged", sweep(List.of(sound, doubtful))))
                        .figures()
                        .get(figure))
                .contains(">flagged<", "a7 7 0");
        assertThat(Pages.of(campaign("Sound", sweep(List.of(sound, complete(500, 0.4989)))))
                        .figures()
                        .get(figure))
                .doesNotContain("flagged", "a7 7 0");
    }

    @Test
    void theTerminalShowsValuesTheoryLimitsAndFlags() {
        List<Entry> entries = List.of(complete(100, 0.4945), flagged(complete(500, 0.4989), Flag.TOO_SHORT));
        assertThat(TextReport.of(campaign("Two\u001b[2Jsizes", sweep(entries)), SiteLists.NONE))
                .startsWith("""
                Two [2Jsizes

                sizes: cp stationary, complete, lambda = 2
                  size  observable  value(error)  theory  value - theory  flags
                  100   density     0.49450(10)   0.4946  -0.00010(10)
                  500   density     0.49890(10)   0.4946  0.00430(10)     too-short

                  lambda  limit    value(error)  theory  value - theory  chi2/dof  fit                                              flags
                  2       density  0.50000(13)   0.5     0.00000(13)     -         1/N on N = 100..500; two points, bias unchecked  too-short, too-few-points

                too-short: The run is too short
                """.stripTrailing());
    }

    private static Entry complete(int sites, double density) {
        Point point = point("sizes", "stationary", new Complete(sites), at(2));
        return entry(
                point,
                Optional.empty(),
                new Observable("density", new Estimate(density, 1e-4), TheoryValue.exact(0.4946)));
    }
}
