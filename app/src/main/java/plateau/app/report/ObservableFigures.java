package plateau.app.report;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import plateau.app.plot.Axis;
import plateau.app.plot.Series;
import plateau.app.report.TheoryCurves.Kind;
import plateau.app.report.TheoryCurves.Style;
import plateau.physics.extrapolation.Lifetimes;
import plateau.physics.measure.ObservableKind;
import plateau.physics.measure.ObservableKind.Scale;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.Curve;
import plateau.physics.result.Estimate;
import plateau.physics.result.LimitKind;
import plateau.physics.result.Observable;
import plateau.physics.result.SlopeWindow;
import plateau.physics.result.SweepResult;
import plateau.physics.result.SweepResult.Entry;
import plateau.physics.result.TheoryValue;

/** Each observable of a sweep against the parameter that has the most values, and ln τ against the size. */
final class ObservableFigures {

    private static final int FEWEST_FOR_CURVE = 6;

    /** A table says as much as a figure of fewer values. */
    static final int FEWEST_VALUES = 3;

    /** With fewer curves, the figures in time already show the values at the last time. */
    private static final int FEWEST_LAST_VALUES = 5;

    private record Abscissa(String name, Axis axis, ToDoubleFunction<Point> value) {}

    private final SweepResult sweep;
    private final List<Entry> entries;
    private final List<Parameter<?>> varying;

    ObservableFigures(SweepResult sweep) {
        this.sweep = sweep;
        entries = sweep.points();
        varying = SweptParameters.varying(Panel.points(entries));
    }

    Stream<Figure> ofMainObservable() {
        return quantities().limit(1).flatMap(this::figures);
    }

    /** The same for other points, which vary as this sweep's do. */
    Stream<Figure> ofMainObservable(Panel panel) {
        return quantities()
                .limit(1)
                .flatMap(quantity -> abscissa(quantity).stream().map(parameter -> figure(panel, quantity, parameter)));
    }

    Stream<Figure> ofOtherObservables() {
        return quantities().skip(1).flatMap(this::figures);
    }

    private Stream<ObservableKind> quantities() {
        return Measures.declaration(entries.get(0).point()).observables().stream();
    }

    private Stream<Figure> figures(ObservableKind quantity) {
        return abscissa(quantity).stream().flatMap(parameter -> figures(quantity, parameter));
    }

    /** A search for peaks shows its whole scan. One for a crossing has only the figures of its fit. */
    Stream<Figure> ofSearch() {
        boolean scanned = varying.contains(Parameter.LAMBDA)
                && sweep.extrapolations().stream().anyMatch(each -> each.kind() == LimitKind.PEAK);
        return Stream.of(ObservableKind.SUSCEPTIBILITY, ObservableKind.DENSITY)
                .filter(quantity -> scanned)
                .flatMap(quantity -> figures(quantity, Parameter.LAMBDA));
    }

    private Optional<Parameter<?>> abscissa(ObservableKind quantity) {
        List<Parameter<?>> numeric = varying.stream()
                .filter(each -> each.type().bounds().isPresent())
                .toList();
        return numeric.stream()
                .filter(each -> isExtensive(quantity) && each.isSize())
                .findFirst()
                .or(() -> Panel.richest(entries, numeric));
    }

    private Stream<Figure> figures(ObservableKind quantity, Parameter<?> parameter) {
        return Panel.of(entries, Panel.without(varying, List.of(parameter))).stream()
                .map(panel -> figure(panel, quantity, parameter));
    }

    private Figure figure(Panel panel, ObservableKind quantity, Parameter<?> parameter) {
        Abscissa x = axis(parameter, quantity);
        boolean hidden = x.axis().logarithmic()
                && panel.entries().stream().anyMatch(entry -> entry.point().number(parameter) == 0);
        return figure(panel.noting(hidden ? "The axis has no place for " + x.name() + " = 0." : ""), quantity, x)
                .filesOnlyIf(isTooSparse(panel, parameter));
    }

    private boolean isTooSparse(Panel panel, Parameter<?> abscissa) {
        int fewest = Curves.having(Curve.Kind.SERIES, panel.entries()).isEmpty() ? FEWEST_VALUES : FEWEST_LAST_VALUES;
        return SweptParameters.count(abscissa, Panel.points(panel.entries())) < fewest;
    }

    private Figure figure(Panel panel, ObservableKind quantity, Abscissa x) {
        TheoryCurves theory = new TheoryCurves();
        FlaggedPoints flagged = new FlaggedPoints();
        List<Series> data = panel.draw(group -> {
            double[] places = Panel.column(group, entry -> x.value().applyAsDouble(entry.point()));
            List<Observable> values =
                    group.stream().map(entry -> read(entry, quantity)).toList();
            for (int index = 0; index < places.length; index++) {
                flagged.add(
                        places[index],
                        values.get(index).estimate().value(),
                        group.get(index).result().flagsOf(quantity.name()));
            }
            addTheory(theory, places, values, group.get(0).point(), panel.colour(group));
            if (x.name().equals(Parameter.LAMBDA.symbol())) {
                ThresholdLines lines = new ThresholdLines(theory, places, panel.colour(group));
                if (quantity.equals(ObservableKind.SUSCEPTIBILITY)) {
                    lines.addAllOfTheory(group.get(0));
                    lines.addPeaks(sweep.extrapolations(), group.get(0).point());
                } else {
                    lines.addPairThreshold(group.get(0));
                }
            }
            return measured(places, values.stream().map(Observable::estimate).toList());
        });
        data.add(flagged.rings());
        String name = (quantity.scale() == Scale.EXPONENTIAL ? "log_" : "") + quantity.name();
        Axis y = quantity.scale() == Scale.LOGARITHMIC ? Axis.log(quantity.symbol()) : Axis.linear(quantity.symbol());
        String window = panel.entries().stream()
                .flatMap(entry -> SlopeWindow.of(entry.result(), quantity.name()).stream())
                .findFirst()
                .map(found -> ", from " + Notation.of(found) + ",")
                .orElse("");
        return panel.figure(name, quantity.caption() + window + " against " + x.name(), x.axis(), y, data, theory)
                .flagged(flagged.flags());
    }

    private static void addTheory(TheoryCurves theory, double[] x, List<Observable> values, Point point, int colour) {
        List<TheoryValue> all = values.stream().map(Observable::prediction).toList();
        for (TheoryValue.Method method : TheoryValue.Method.values()) {
            List<Estimate> byMethod = all.stream()
                    .map(each -> each.method() == method ? each.estimate() : Estimate.UNKNOWN)
                    .toList();
            long known = byMethod.stream()
                    .filter(each -> Double.isFinite(each.value()))
                    .count();
            Style style = known < FEWEST_FOR_CURVE ? Style.VALUES : Style.CURVE;
            theory.add(
                    Kind.of(method), x, byMethod, SweepTables.isCrude(method, point) ? Style.BACKDROP : style, colour);
        }
    }

    static Series measured(double[] x, List<Estimate> estimates) {
        return Series.data(x, Panel.column(estimates, Estimate::value), Panel.column(estimates, Estimate::error));
    }

    private static Observable read(Entry entry, ObservableKind quantity) {
        return entry.result()
                .observable(quantity.name())
                .map(found -> quantity.scale() == Scale.EXPONENTIAL ? Lifetimes.logarithm(found) : found)
                .orElse(new Observable(quantity.name(), Estimate.UNKNOWN));
    }

    private static boolean isExtensive(ObservableKind quantity) {
        return quantity.scale() == Scale.EXTENSIVE || quantity.scale() == Scale.EXPONENTIAL;
    }

    private Abscissa axis(Parameter<?> parameter, ObservableKind quantity) {
        String symbol = parameter.symbol();
        return switch (parameter.axis()) {
            case INVERSE_DEGREE ->
                new Abscissa("1/z", Axis.linear("1/z").including(0), point -> 1 / SweptParameters.degree(point));
            case SITES ->
                new Abscissa("N", isExtensive(quantity) ? Axis.linear("N") : Axis.log("N"), SweptParameters::sites);
            case LOGARITHMIC -> new Abscissa(symbol, Axis.log(symbol), point -> point.number(parameter));
            case LINEAR ->
                new Abscissa(
                        symbol,
                        sweep.isSearch() ? Axis.log(symbol) : Axis.linear(symbol),
                        point -> point.number(parameter));
        };
    }
}
