package plateau.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.app.plot.Axis;
import plateau.app.plot.Series;
import plateau.physics.extrapolation.Extrapolations;
import plateau.physics.plan.Parameter;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.LimitKind;
import plateau.physics.result.SweepResult;
import plateau.physics.result.Table;

/** Each extrapolation with its data, its fitted curve and its limit, so that a reader can judge the fit. */
final class FitFigures {
    private static final int MOST_FITS = 6;

    /** The largest sizes cross nearest to λc, and smaller ones would squeeze them into a corner. */
    private static final int SIZES_AT_CROSSING = 5;

    private static final String NO_FIT = "none: ";

    private FitFigures() {}

    static Stream<Figure> of(SweepResult sweep) {
        List<Extrapolation> drawn = sweep.extrapolations().stream()
                .filter(fit -> fit.data().rows() > 0)
                .toList();
        return Panel.groups(drawn, Extrapolation::kind).stream()
                .sorted(Comparator.comparingInt(List::size))
                .flatMap(fits -> Panel.selection(fits, MOST_FITS).stream().map(fit -> figure(sweep, fit, fits)));
    }

    private static Figure figure(SweepResult sweep, Extrapolation fit, List<Extrapolation> ofItsKind) {
        LimitKind kind = fit.kind();
        List<SweepResult.Entry> sources = Extrapolations.sources(fit, sweep.points()).stream()
                .filter(entry -> kind != LimitKind.PEAK
                        || Arrays.stream(fit.data().column("x"))
                                .anyMatch(x -> x == entry.point().number(Parameter.LAMBDA)))
                .toList();
        List<Parameter<?>> fixed = SweptParameters.varying(sweep.sweep().points()).stream()
                .filter(each -> SweptParameters.count(each, Panel.points(sources)) == 1)
                .toList();
        String note = (fit.method().startsWith(NO_FIT)
                        ? " No fit: " + fit.method().substring(NO_FIT.length())
                        : " Fit: " + fit.method())
                + "." + Panel.shown(MOST_FITS, ofItsKind.size(), "such fits");
        Panel panel = Panel.of(sources, fixed, Optional.empty(), note);
        // One graph may have several peaks.
        int earlier = ofItsKind.stream()
                .filter(other -> other.group().key().equals(fit.group().key()))
                .toList()
                .indexOf(fit);
        boolean logarithmic = kind.layout() == LimitKind.Layout.LOG_LOG;
        String abscissa = (kind.layout() == LimitKind.Layout.INVERSE_SCALE ? "1/" : "") + kind.scale();
        return panel.figure(
                        fit.quantity() + "-fit" + (earlier == 0 ? "" : "-" + (earlier + 1)),
                        kind.caption(),
                        logarithmic ? Axis.log(abscissa) : Axis.linear(abscissa),
                        logarithmic ? Axis.log(kind.ordinate()) : Axis.linear(kind.ordinate()),
                        series(fit),
                        FitTheory.of(fit, sources))
                .showing(fit)
                .in(isMain(fit, ofItsKind) ? Figure.Place.ANSWERS : Figure.Place.SECTION);
    }

    /** Of the fits that are drawn, the first with the fewest flags, provided that it has a value. */
    private static boolean isMain(Extrapolation fit, List<Extrapolation> ofItsKind) {
        return Panel.selection(ofItsKind, MOST_FITS).stream()
                .filter(each -> Double.isFinite(each.estimate().value()))
                .min(Comparator.comparingInt(each -> each.flags().size()))
                .equals(Optional.of(fit));
    }

    private static List<Series> series(Extrapolation fit) {
        List<Series> series = new ArrayList<>();
        FlaggedPoints flagged = new FlaggedPoints();
        String value = Notation.of(fit.estimate());
        if (fit.data().has("size")) {
            addSizes(fit, series, flagged);
        } else {
            series.add(
                    fit.fit().rows() == 0 ? Series.line(new double[0], new double[0]) : curve(fit.fit(), row -> true));
            series.add(
                    samples(fit.data(), where(fit.data(), "used", 1), flagged).label("fitted"));
            series.add(samples(fit.data(), where(fit.data(), "used", 0), flagged)
                    .hollow()
                    .label("left out"));
        }
        if (fit.kind().layout() == LimitKind.Layout.INVERSE_SCALE) {
            series.add(ObservableFigures.measured(new double[] {0}, List.of(fit.estimate()))
                    .colour(1)
                    .label("limit " + value));
            flagged.add(0, fit.estimate().value(), fit.flags());
        } else if (fit.kind().scale().equals(Parameter.LAMBDA.symbol())) {
            series.add(
                    Series.vertical(fit.estimate().value()).colour(Series.BLACK).label("λ = " + value));
        } else if (fit.kind().layout() == LimitKind.Layout.LOG_LOG) {
            series.set(0, series.get(0).label("exponent " + value));
        }
        series.add(flagged.rings());
        return series;
    }

    private static void addSizes(Extrapolation fit, List<Series> series, FlaggedPoints flagged) {
        List<Double> all =
                Arrays.stream(fit.data().column("size")).distinct().boxed().toList();
        List<Double> sizes = fit.kind() == LimitKind.CROSSING
                ? all.subList(Math.max(0, all.size() - SIZES_AT_CROSSING), all.size())
                : Panel.selection(all, Series.COLOURS);
        for (int colour = 0; colour < sizes.size(); colour++) {
            double size = sizes.get(colour);
            series.add(curve(fit.fit(), where(fit.fit(), "size", size)).colour(colour));
            series.add(samples(fit.data(), where(fit.data(), "size", size), flagged)
                    .colour(colour)
                    .label("L = " + Math.round(size)));
        }
    }

    private static IntPredicate where(Table table, String column, double value) {
        double[] cells = table.column(column);
        return row -> cells[row] == value;
    }

    private static Series curve(Table fit, IntPredicate chosen) {
        return Series.line(fit.column("x"), Curves.where(fit.column("value"), chosen))
                .named("fit");
    }

    private static Series samples(Table data, IntPredicate chosen, FlaggedPoints flagged) {
        double[] x = data.column("x");
        double[] values = data.column("value");
        IntStream.range(0, x.length)
                .filter(chosen.and(where(data, "flagged", 1)))
                .forEach(row -> flagged.add(x[row], values[row]));
        return Series.data(x, Curves.where(values, chosen), data.column("error"));
    }
}
