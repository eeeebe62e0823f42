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
import plateau.physics.measure.SeriesFigure;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Parameter;
import plateau.physics.result.Curve;
import plateau.physics.result.SlopeWindow;
import plateau.physics.result.SweepResult.Entry;

/** Draws the figures that a measure declares for its series. */
final class SeriesFigures {
    private static final String TIME = "time";
    /** Times that span this ratio are worth logarithmic axes. */
    private static final double WIDE = 30;
    /** Against 1/t, earlier times than this share of the last would crowd the late ones into a corner. */
    private static final double LATE = 0.01;

    /** Times are logarithmic if half of them lie below this share of the last. */
    private static final double CROWDED = 0.25;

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
        return Panel.of(entries, SweptParameters.varying(Panel.points(entries))).stream()
                .flatMap(SeriesFigures::of);
    }

    static Stream<Figure> of(Panel panel) {
        SeriesFigures figures = new SeriesFigures(panel);
        return Measures.declaration(panel.first()).figures().stream()
                .filter(figure -> figures.times.length > 0 && figures.isWorthDrawing(figure))
                .map(figure ->
                        figures.draw(figure).filesOnlyIf(figures.times.length < ObservableFigures.FEWEST_VALUES));
    }

    private boolean isWorthDrawing(SeriesFigure figure) {
        return switch (figure.layout()) {
            case LOG_LOG_IF_WIDE -> times[times.length - 1] >= WIDE * times[0];
            case PROBABILITY -> cells(figure.column()).anyMatch(probability -> probability > 0 && probability < 1);
            case LINEAR, LOG_LOG, INVERSE_TIME -> true;
        };
    }

    private Figure draw(SeriesFigure figure) {
        Axis time = Axis.linear("t").range(0, Double.NaN);
        return switch (figure.layout()) {
            case LINEAR ->
                inTime(figure, "", time, Axis.linear(figure.symbol()).range(0, Double.NaN))
                        .filesOnlyIf(areLogarithmic());
            case LOG_LOG ->
                isOutbreak()
                        ? inTime(figure, "", time, Axis.linear(figure.symbol()).range(0, Double.NaN))
                                .in(figure.column().equals("population") ? Figure.Place.ANSWERS : Figure.Place.SECTION)
                        : inTime(figure, "", Axis.log("t"), Axis.log(figure.symbol()));
            case LOG_LOG_IF_WIDE ->
                inTime(figure, "-log", Axis.log("t"), Axis.log(figure.symbol())).filesOnlyIf(isOutbreak());
            case PROBABILITY -> inTime(figure, "", areLogarithmic() ? Axis.log("t") : time, Axis.log(figure.symbol()));
            case INVERSE_TIME -> inInverseTime(figure).filesOnlyIf(isOutbreak());
        };
    }

    /** Even steps of time after a chosen start, or around a change of λ, follow an epidemic, and look for no power of time. */
    private boolean isOutbreak() {
        return !areLogarithmic()
                && panel.entries().stream()
                        .map(entry -> entry.point().parameters())
                        .anyMatch(given -> given.isSet(Parameter.START) || given.isSet(Parameter.LAMBDA_CHANGES));
    }

    /** Whether most of the times would crowd into the start of a linear axis. */
    private boolean areLogarithmic() {
        double last = times[times.length - 1];
        return last >= WIDE * times[0] && times[(times.length - 1) / 2] < CROWDED * last;
    }

    private Figure inTime(SeriesFigure figure, String variant, Axis x, Axis y) {
        String column = figure.column();
        TheoryCurves theory = new TheoryCurves();
        Curves.addExpansion(theory, panel, TIME, column, "");
        for (Entry entry : panel.entries()) {
            double[] exact = Curves.column(entry, column + "_exact");
            theory.add(Kind.EXACT, Curves.column(entry, TIME), exact, Style.BACKDROP, panel.colour(List.of(entry)));
        }
        FlaggedPoints flagged = new FlaggedPoints();
        List<Series> data = panel.drawCurves(group -> {
            Series values = measured(group.get(0), Curves.column(group.get(0), TIME), column, flagged, y);
            return x.logarithmic() || theory.keys().isEmpty() ? values.joined() : values;
        });
        data.add(flagged.rings());
        data.addAll(ChangeMarks.of(panel, time -> time));
        CalmRange range = new CalmRange(
                y,
                y.logarithmic() && figure.layout() != SeriesFigure.Layout.PROBABILITY
                        ? panel.entries().stream()
                                .map(entry -> Curves.column(entry, column))
                                .toList()
                        : List.of());
        return panel.noting(range.note())
                .figure(column + "-in-time" + variant, caption(figure), x, range.axis(), data, theory)
                .flagged(flagged.flags());
    }

    private Figure inInverseTime(SeriesFigure slope) {
        double earliest = LATE * times[times.length - 1];
        Axis y = Axis.linear(slope.symbol());
        FlaggedPoints flagged = new FlaggedPoints();
        List<Series> data = panel.drawCurves(group -> {
            double[] inverse = Curves.map(late(group.get(0), TIME, earliest), time -> 1 / time);
            return measured(group.get(0), inverse, slope.column(), flagged, y).joined();
        });
        data.add(flagged.rings());
        data.addAll(ChangeMarks.of(panel, time -> 1 / time));
        boolean line = !Double.isNaN(slope.criticalOnLine())
                && panel.entries().stream().allMatch(entry -> entry.point().number(Parameter.DIMENSION) == 1);
        Series critical = Series.line(
                        new double[] {0, 2 / earliest}, new double[] {slope.criticalOnLine(), slope.criticalOnLine()})
                .backdrop()
                .colour(Series.BLACK)
                .dash(Dash.DASHED)
                .label("directed percolation");

        CalmRange range = new CalmRange(
                line ? y.including(slope.criticalOnLine()) : y,
                panel.entries().stream()
                        .map(entry -> late(entry, slope.column(), earliest))
                        .toList());
        return panel.noting(range.note())
                .noting(window(slope))
                .figure(
                        slope.column() + "-in-time",
                        slope.caption(),
                        Axis.linear("1/t").range(0, Double.NaN),
                        range.axis(),
                        line ? Stream.concat(data.stream(), Stream.of(critical)).toList() : data,
                        new TheoryCurves())
                .flagged(flagged.flags());
    }

    private String caption(SeriesFigure figure) {
        boolean chosen = panel.entries().stream()
                .anyMatch(entry -> entry.point().parameters().isSet(Parameter.START));
        return chosen ? figure.caption().replace("from one particle", "from the chosen start") : figure.caption();
    }

    private static double[] late(Entry entry, String column, double earliest) {
        double[] time = Curves.column(entry, TIME);
        return Curves.where(Curves.column(entry, column), row -> time[row] >= earliest);
    }

    private String window(SeriesFigure slope) {
        return SlopeWindow.of(panel.entries().get(0).result(), slope.column())
                .map(last -> "Each slope is taken from the last time up to t/8, or else the first; the latest from "
                        + Notation.of(last) + ".")
                .orElse("");
    }

    private static Series measured(Entry entry, double[] x, String column, FlaggedPoints flagged, Axis y) {
        flagged.addTimes(entry, column, x, Curves.column(entry, column), y);
        return Series.data(x, Curves.column(entry, column), Curves.column(entry, column + "_error"));
    }

    private DoubleStream cells(String column) {
        return panel.entries().stream().flatMapToDouble(entry -> Arrays.stream(Curves.column(entry, column)));
    }
}
