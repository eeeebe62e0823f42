package plateau.app.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import plateau.app.plot.Axis;
import plateau.app.plot.Dash;
import plateau.app.plot.Series;
import plateau.app.report.TheoryCurves.Kind;
import plateau.app.report.TheoryCurves.Style;
import plateau.physics.result.Curve;
import plateau.physics.result.SweepResult.Entry;

/** Decay and spreading in time, and the local slopes that tend to the critical exponents. */
final class SeriesFigures {
    private static final String TIME = "time";
    /** Times that span this ratio are worth logarithmic axes. */
    private static final double WIDE = 30;
    /** Against 1/t, earlier times than this share of the last would crowd the late ones into a corner. */
    private static final double LATE = 0.01;

    /**
     * A local slope.
     *
     * @param critical its limit at λc in one dimension: δ; ζ = 2ν⊥/ν∥; and η = ζ/2 − 2δ, by hyperscaling
     */
    private record Slope(String column, String symbol, String of, double critical) {}

    private static final List<Slope> SLOPES = List.of(
            new Slope("delta", "δ", "survival", 0.159464),
            new Slope("eta", "η", "population", 0.313686),
            new Slope("zeta", "ζ", "mean square radius", 1.265226));

    private final Panel panel;
    private final double[] times;

    private SeriesFigures(Panel panel) {
        this.panel = panel;
        times = Arrays.stream(Curves.column(panel.entries().get(0), TIME))
                .filter(time -> time > 0)
                .toArray();
    }

    static Stream<Figure> of(List<Entry> sweep) {
        List<Entry> entries = Curves.having(Curve.Kind.SERIES, sweep);
        return Panel.of(entries, Parameter.varying(Panel.points(entries))).stream()
                .map(SeriesFigures::new)
                .filter(figures -> figures.times.length > 0)
                .flatMap(figures -> figures.has("population") ? figures.spreading() : figures.decay());
    }

    private Stream<Figure> decay() {
        Stream.Builder<Figure> figures = Stream.builder();
        Axis time = Axis.linear("t").range(0, Double.NaN);
        figures.add(inTime(
                "density", "", "Density in time", time, Axis.linear("ρ(t)").range(0, Double.NaN)));
        if (times[times.length - 1] >= WIDE * times[0]) {
            figures.add(inTime("density", "-log", "Density in time", Axis.log("t"), Axis.log("ρ(t)")));
        }
        if (cells("survival").anyMatch(survival -> survival > 0 && survival < 1)) {
            figures.add(inTime("survival", "", "Survival probability", time, Axis.log("P_{surv}(t)")));
        }
        return figures.build();
    }

    private Stream<Figure> spreading() {
        Axis time = Axis.log("t");
        return Stream.concat(
                Stream.of(
                        inTime("survival", "", "Survival from one particle", time, Axis.log("P_{surv}(t)")),
                        inTime("population", "", "Mean population from one particle", time, Axis.log("⟨n(t)⟩")),
                        inTime("radius2", "", "Mean square radius", time, Axis.log("R^{2}(t)"))),
                SLOPES.stream().map(this::localSlope));
    }

    private Figure inTime(String column, String variant, String caption, Axis x, Axis y) {
        TheoryCurves theory = new TheoryCurves();
        for (Entry entry : Curves.oneForEachTheory(panel.entries(), TIME)) {
            addTheory(theory, Kind.MEAN_FIELD, entry, column + "_mean_field");
            if (!entry.point().graph().isComplete()) {
                addTheory(theory, Kind.FIRST_ORDER, entry, column + "_first_order");
            }
        }
        panel.entries().forEach(entry -> addTheory(theory, Kind.EXACT, entry, column + "_exact"));
        List<Series> data = panel.draw(group -> measured(group.get(0), Curves.column(group.get(0), TIME), column));
        return panel.figure(column + "-in-time" + variant, caption, x, y, data, theory.series());
    }

    private static void addTheory(TheoryCurves theory, Kind kind, Entry entry, String column) {
        theory.add(kind, Curves.column(entry, TIME), Curves.column(entry, column), Style.BACKDROP);
    }

    private Figure localSlope(Slope slope) {
        double earliest = LATE * times[times.length - 1];
        List<Series> data = panel.draw(group -> {
            double[] time = Curves.column(group.get(0), TIME);
            double[] inverse = Curves.where(Curves.map(time, each -> 1 / each), row -> time[row] >= earliest);
            return measured(group.get(0), inverse, slope.column()).joined();
        });
        boolean line = panel.entries().stream().allMatch(entry -> Parameter.DIMENSION.at(entry.point()) == 1);
        Series critical = Series.line(new double[] {0, 2 / earliest}, new double[] {slope.critical(), slope.critical()})
                .backdrop()
                .colour(Series.BLACK)
                .dash(Dash.DASHED)
                .label("directed percolation");
        Axis y = Axis.linear(slope.symbol() + "(t)");
        return panel.figure(
                slope.column() + "-in-time",
                "Local exponent " + slope.symbol() + " of the " + slope.of() + " against 1/t",
                Axis.linear("1/t").range(0, Double.NaN),
                line ? y.including(slope.critical()) : y,
                data,
                line ? List.of(critical) : List.of());
    }

    private static Series measured(Entry entry, double[] x, String column) {
        return Series.data(x, Curves.column(entry, column), Curves.column(entry, column + "_error"));
    }

    private boolean has(String column) {
        return cells(column).anyMatch(Double::isFinite);
    }

    private DoubleStream cells(String column) {
        return panel.entries().stream().flatMapToDouble(entry -> Arrays.stream(Curves.column(entry, column)));
    }
}
