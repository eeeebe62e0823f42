package plateau.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.report.MadeUpResults.at;
import static plateau.app.report.MadeUpResults.campaign;
import static plateau.app.report.MadeUpResults.entry;
import static plateau.app.report.MadeUpResults.observable;
import static plateau.app.report.MadeUpResults.point;
import static plateau.app.report.MadeUpResults.sweep;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.LambdaChange;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Curve;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.SlopeWindow;
import plateau.physics.result.SweepResult.Entry;
import plateau.physics.result.Table;

class SeriesFiguresTest {
    private static final List<Double> TIMES =
            IntStream.rangeClosed(0, 10).mapToObj(step -> Math.pow(2, step)).toList();
    private static final Pages REPORT = Pages.of(campaign("", sweep(List.of(decay(at(3), 30), decay(at(3.3), 1e9)))));

    /** The density t^−0.16 e^(−t/τ). */
    private static Entry decay(Parameters parameters, double lifetime) {
        DoubleUnaryOperator density = time -> Math.pow(time, -0.16) * Math.exp(-time / lifetime);
        Table table = Table.EMPTY
                .with("time", TIMES, time -> time)
                .with("density", TIMES, density::applyAsDouble)
                .with("density_error", TIMES, time -> density.applyAsDouble(time) / 100)
                .with("delta", TIMES, time -> 0.16 + time / lifetime)
                .with(SlopeWindow.COLUMN, TIMES, time -> Math.max(1, time / 8));
        return entry(
                point("s", "decay", Hypercubic.torus(1, 1000), parameters.with(Parameter.TIMES, TIMES)),
                Optional.of(new Curve(Curve.Kind.SERIES, table)),
                observable("density", density.applyAsDouble(1024), 1e-3));
    }

    @Test
    void fillerIsWrittenButNotShown() {
        assertThat(REPORT.paths()).contains("figures/s.density.svg", "figures/s.density-in-time.svg");
        assertThat(REPORT.shows("s.density")).isFalse();
        assertThat(REPORT.shows("s.density-in-time")).isFalse();
        assertThat(REPORT.shows("s.density-in-time-log")).isTrue();
    }

    @Test
    void aDyingCurveLeavesTheFrameAndTheLegendButNotTheNumbers() {
        String slopes = Pages.text(REPORT.file("figures/s.delta-in-time.svg"));

        assertThat(slopes.lines()).contains("0.20", "λ = 3.3").doesNotContain("10", "λ = 3");
        assertThat(slopes).contains("leave the frame");
        assertThat(REPORT.file("figures/s.delta-in-time.csv")).contains("λ = 3,0.0009765625,34.2933333333,");
        assertThat(REPORT.file("figures/s.density-in-time-log.svg")).doesNotContain(">−10<");
    }

    /** Curves that obey scaling exactly, with f(x) = e^−x. */
    @Test
    void curvesNearTheThresholdCollapse() {
        List<Entry> entries = Stream.of(3.0, 3.2, 3.297848)
                .map(lambda ->
                        decay(at(lambda).with(Parameter.LAMBDA_C, 3.297848), Math.pow(3.297848 - lambda, -1.733847)))
                .toList();

        assertCollapsed(Pages.of(campaign("", sweep(entries))), "s.density-collapse");
        assertThat(REPORT.paths()).noneMatch(path -> path.contains("collapse"));
    }

    @Test
    void sizesAtTheThresholdCollapse() {
        List<Entry> entries = Stream.of(32, 64)
                .map(side -> {
                    Entry entry = decay(at(3.297848).with(Parameter.LAMBDA_C, 3.297848), Math.pow(side, 1.580745));
                    return new Entry(entry.point().on(Hypercubic.torus(1, side)), entry.result(), 1);
                })
                .toList();

        assertCollapsed(Pages.of(campaign("", sweep(entries))), "s.density-collapse-by-size");
    }

    /** On the line σ = 2.554216, so a field h sets the time h^(−ν∥/σ). */
    @Test
    void fieldsAtTheThresholdCollapse() {
        List<Entry> entries = Stream.of(1e-3, 1e-4)
                .map(field -> decay(
                        at(3.297848).with(Parameter.LAMBDA_C, 3.297848).with(Parameter.FIELD, field),
                        Math.pow(field, -1.733847 / 2.554216)))
                .toList();

        assertCollapsed(Pages.of(campaign("", sweep(entries))), "s.density-collapse-by-field");
    }

    @Test
    void aPanelNamesTheDefaultThatSetsItApart() {
        List<Entry> entries = Stream.of(0.0, 0.01)
                .flatMap(field ->
                        Stream.of(3.0, 3.1, 3.2).map(lambda -> decay(at(lambda).with(Parameter.FIELD, field), 1e9)))
                .toList();

        assertThat(Pages.text(Pages.of(campaign("", sweep(entries))).page())).contains("h = 0)", "h = 0.01)");
    }

    /** Two curves of nine times each lie on e^−x. */
    private static void assertCollapsed(Pages report, String figure) {
        assertThat(report.shows(figure)).isTrue();
        assertThat(report.file("figures/" + figure + ".csv").lines().skip(1).map(line -> line.split(",", -1)))
                .hasSize(2 * 9)
                .allSatisfy(cells -> assertThat(Double.parseDouble(cells[2]) * Math.exp(Double.parseDouble(cells[1])))
                        .isBetween(0.995, 1.0));
    }

    @Test
    void sweepsThatDifferInTheirChangesOfLambdaShareAFigureThatMarksThem() {
        Entry plain = decay(at(3.3), 1e9);
        Point changing = point(
                "quench",
                "decay",
                plain.point().graph(),
                plain.point().parameters().with(Parameter.LAMBDA_CHANGES, List.of(new LambdaChange(100, 0.5))));
        Pages report = Pages.of(campaign(
                "",
                sweep(List.of(plain)),
                sweep(List.of(new Entry(changing, decay(at(3.3), 300).result(), 1)))));

        assertThat(report.file("figures/quench.density-in-time-log.csv")).contains("λ × 0.5 from t = 100,100,,");
        assertThat(report.file("figures/quench.delta-in-time.csv")).contains("λ × 0.5 from t = 100,0.01,,");
        assertThat(report.file("figures/s.density-in-time-log.csv")).doesNotContain("λ ×");
        assertThat(Pages.text(report.file("figures/density-in-time-log-compared_s.svg"))
                        .lines())
                .contains("s", "quench", "λ × 0.5 from t = 100");
        assertThat(Pages.text(report.page())).contains("lambda-changes = ");
    }

    @Test
    void doubtsStayWithTheirTimes() {
        List<List<Flag>> byTime = TIMES.stream()
                .map(time -> time < 128
                        ? List.<Flag>of()
                        : time < 512 ? List.of(Flag.FINITE_SIZE) : List.of(Flag.FEW_EVENTS, Flag.FINITE_SIZE))
                .toList();
        CampaignResult result = campaign(
                "",
                sweep(Stream.of(3.2, 3.25)
                        .map(lambda -> decay(at(lambda).with(Parameter.LAMBDA_C, 3.3), 1e4))
                        .map(entry -> {
                            Curve curve = new Curve(
                                    Curve.Kind.SERIES,
                                    entry.result().table(Curve.Kind.SERIES).orElseThrow(),
                                    byTime);
                            List<Observable> values =
                                    List.of(observable("density", 0.3, 0.01), observable("delta", 0.2, 0.01));
                            return new Entry(
                                    entry.point(),
                                    new PointResult(values, List.of(Flag.FEW_EVENTS), Optional.of(curve)),
                                    1);
                        })
                        .toList()));
        Pages report = Pages.of(result);

        assertThat(report.file("figures/s.density-in-time-log.csv"))
                .contains("flagged,512,", "flagged,1024,")
                .doesNotContain("flagged,256,", "(flagged)");
        assertThat(report.file("figures/s.delta-in-time.csv"))
                .contains("flagged,0.0078125,")
                .doesNotContain("flagged,0.015625,");
        assertThat(report.file("figures/s.density-collapse.csv")).hasLineCount(1 + 2 * 5);
        assertThat(TextReport.of(result, SiteLists.NONE))
                .containsPattern("density .* few-events from t = 512\n +delta .* finite-size from t = 128\n")
                .contains(Flag.FINITE_SIZE.meaning());
    }

    @Test
    void aFigureHasItsNumbers() {
        assertThat(REPORT.file("figures/s.density-in-time-log.csv").lines())
                .hasSize(1 + 2 * TIMES.size())
                .startsWith("curve,x,y,error")
                .contains("λ = 3.3,1,0.999999999,0.00999999999");
    }
}
