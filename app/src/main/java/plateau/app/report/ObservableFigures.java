package plateau.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import plateau.app.plot.Axis;
import plateau.app.plot.Series;
import plateau.app.report.TheoryCurves.Kind;
import plateau.app.report.TheoryCurves.Style;
import plateau.physics.extrapolation.Lifetimes;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.Observable;
import plateau.physics.result.SweepResult.Entry;

/** Each observable of a sweep against the parameter that has the most values, and ln τ against the size. */
final class ObservableFigures {
    private static final String LOG_LIFETIME = "log_lifetime";
    private static final int FEWEST_FOR_CURVE = 6;
    private static final Map<String, Quantity> QUANTITIES = Map.of(
            "density", new Quantity("Density", Axis.linear("ρ")),
            "variance", new Quantity("Variance of the density", Axis.linear("N Var(ρ)")),
            "moment_ratio", new Quantity("Moment ratio", Axis.linear("⟨n^{2}⟩/⟨n⟩^{2}")),
            "survival", new Quantity("Survival probability", Axis.linear("P_{surv}")),
            "population", new Quantity("Mean population", Axis.log("⟨n⟩")),
            "lambda", new Quantity("Effective λ", Axis.linear("λ")),
            "log_lifetime", new Quantity("Logarithm of the lifetime", Axis.linear("ln τ")),
            "delta", new Quantity("Local exponent of survival", Axis.linear("δ")),
            "eta", new Quantity("Local exponent of the population", Axis.linear("η")),
            "zeta", new Quantity("Local exponent of the radius", Axis.linear("ζ")));

    private record Quantity(String caption, Axis axis) {}

    private record Abscissa(String name, Axis axis, ToDoubleFunction<Point> value) {}

    private final List<Entry> entries;
    private final List<Parameter> varying;

    ObservableFigures(List<Entry> entries) {
        this.entries = entries;
        varying = Parameter.varying(Panel.points(entries));
    }

    Stream<Figure> figures() {
        return entries.stream()
                .flatMap(entry -> entry.result().observables().stream())
                .map(observable -> observable.name().equals("lifetime") ? LOG_LIFETIME : observable.name())
                .distinct()
                .flatMap(name -> abscissa(name).stream().flatMap(parameter -> figures(name, parameter)));
    }

    private Optional<Parameter> abscissa(String name) {
        return varying.stream()
                .filter(each -> name.equals(LOG_LIFETIME) && Parameter.SIZES.contains(each))
                .findFirst()
                .or(() -> Panel.richest(entries, varying));
    }

    private Stream<Figure> figures(String name, Parameter parameter) {
        Abscissa x = axis(parameter, name);
        return Panel.of(entries, Panel.without(varying, List.of(parameter))).stream()
                .map(panel -> figure(panel, name, x));
    }

    private static Figure figure(Panel panel, String name, Abscissa x) {
        Quantity quantity = QUANTITIES.getOrDefault(name, new Quantity(name, Axis.linear(name)));
        TheoryCurves theory = new TheoryCurves();
        List<Series> data = panel.draw(group -> {
            double[] places = Panel.column(group, entry -> x.value().applyAsDouble(entry.point()));
            List<Observable> values =
                    group.stream().map(entry -> read(entry, name)).toList();
            Style style = group.size() < FEWEST_FOR_CURVE ? Style.VALUES : Style.CURVE;
            theory.add(Kind.BEST, places, Panel.column(values, Observable::theory), style);
            return measured(places, values.stream().map(Observable::estimate).toList());
        });
        List<Series> theoryUnderData = new ArrayList<>(theory.series());
        theoryUnderData.addAll(data);
        boolean inTime = !panel.first()
                .parameters()
                .find(plateau.physics.plan.Parameter.TIMES)
                .isEmpty();
        String caption = quantity.caption() + (inTime ? " at the last time" : "") + " against " + x.name();
        return panel.figure(name, caption, x.axis(), quantity.axis(), theoryUnderData, List.of());
    }

    static Series measured(double[] x, List<Estimate> estimates) {
        return Series.data(x, Panel.column(estimates, Estimate::value), Panel.column(estimates, Estimate::error));
    }

    private static Observable read(Entry entry, String name) {
        Optional<Observable> observable = name.equals(LOG_LIFETIME)
                ? Lifetimes.logarithm(entry.result())
                : entry.result().observable(name);
        return observable.orElse(new Observable(name, Estimate.UNKNOWN));
    }

    private static Abscissa axis(Parameter parameter, String observable) {
        return switch (parameter) {
            case DIMENSION, DEGREE ->
                new Abscissa("1/z", Axis.linear("1/z").including(0), point -> 1 / Parameter.degree(point));
            case SIDE, SITES ->
                new Abscissa("N", observable.equals(LOG_LIFETIME) ? Axis.linear("N") : Axis.log("N"), Parameter::sites);
            case PARTICLES -> new Abscissa("n", Axis.log("n"), parameter::at);
            case LAMBDA, INITIAL_DENSITY ->
                new Abscissa(parameter.symbol(), Axis.linear(parameter.symbol()), parameter::at);
        };
    }
}
