package plateau.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import plateau.app.plot.Axis;
import plateau.app.plot.Dash;
import plateau.app.plot.Series;
import plateau.app.report.TheoryCurves.Kind;
import plateau.app.report.TheoryCurves.Style;
import plateau.physics.extrapolation.Extrapolations;
import plateau.physics.measure.ObservableKind;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;
import plateau.physics.result.LimitKind;
import plateau.physics.result.SweepResult;
import plateau.physics.result.SweepResult.Entry;
import plateau.physics.theory.BestEstimate;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.Family;

/** ρ*, λc and the lifetime rate against 1/z, beside the expansion. They gather the degrees of all the sweeps. */
record DegreeFigures(Expanded quantity) {
    private static final String FROM_PAPER = "from the paper's series";
    private static final String FROM_BEST = "from the best estimate";
    private static final String COMBINED = "combined uncertainty";

    /** A quantity that the theory expands in 1/z. */
    enum Expanded {
        DENSITY(LimitKind.DENSITY, "Stationary density", "ρ*"),
        CRITICAL_POINT(LimitKind.CRITICAL_POINT, "Critical point", "λ_{c}"),
        LIFETIME_RATE(LimitKind.LIFETIME_RATE, "Growth of ln τ per site, beside −π*(0),", "lim (ln τ)/N");

        private final String word;
        private final String caption;
        private final String axis;

        Expanded(LimitKind limit, String caption, String axis) {
            this.word = limit.quantity();
            this.caption = caption;
            this.axis = axis;
        }
    }

    /** The best that one sweep knows at one degree and one λ. */
    private record Value(Estimate estimate, boolean extrapolated, List<Flag> flags, List<Entry> sources) {
        Point point() {
            return sources.get(sources.size() - 1).point();
        }

        Expansion expansion() {
            return Expansion.of(point()).orElseThrow();
        }

        double lambda() {
            return point().number(Parameter.LAMBDA);
        }
    }

    /** An extrapolation beats a finite size, a larger size a smaller one, and then the smaller error wins. */
    private static final Comparator<Value> MERIT = Comparator.comparing(Value::extrapolated)
            .thenComparingDouble(value -> value.extrapolated() ? 0 : SweptParameters.sites(value.point()))
            .thenComparingDouble(value -> -value.estimate().error());

    static Stream<Figure> of(CampaignResult result) {
        return Stream.of(Expanded.values()).flatMap(quantity -> new DegreeFigures(quantity).figures(result));
    }

    private Stream<Figure> figures(CampaignResult result) {
        List<Value> values = result.sweeps().stream()
                .flatMap(sweep -> Stream.concat(limits(sweep), finiteSizes(sweep)))
                .filter(value -> family(value.point()) != Family.COMPLETE
                        && !value.point().parameters().isSet(Parameter.FIELD))
                .toList();
        return Panel.groups(values, value -> value.point().graph().kind()).stream()
                .filter(group -> Panel.groups(group, value -> SweptParameters.degree(value.point()))
                                .size()
                        > 1)
                .flatMap(this::figures);
    }

    private Stream<Value> limits(SweepResult sweep) {
        return sweep.extrapolations().stream()
                .filter(each -> each.quantity().equals(quantity.word)
                        && Double.isFinite(each.estimate().value()))
                .map((Extrapolation each) ->
                        new Value(each.estimate(), true, each.flags(), Extrapolations.sources(each, sweep.points())));
    }

    private Stream<Value> finiteSizes(SweepResult sweep) {
        return sweep.points().stream()
                .filter(entry -> quantity == Expanded.DENSITY
                        && !sweep.isSearch()
                        && Measures.declaration(entry.point()).observables().contains(ObservableKind.DENSITY))
                .flatMap(entry -> entry.result().observable(quantity.word).stream()
                        .filter(observable ->
                                Double.isFinite(observable.estimate().value()))
                        .map(observable -> new Value(
                                observable.estimate(), false, entry.result().flags(), List.of(entry))));
    }

    /** A user's network has no expansion, and so is left out like the complete graph. */
    private static Family family(Point point) {
        return Expansion.of(point).map(Expansion::family).orElse(Family.COMPLETE);
    }

    private Stream<Figure> figures(List<Value> candidates) {
        Map<Entry, Value> best = new HashMap<>();
        List<Entry> sources = new ArrayList<>();
        for (List<Value> rivals : Panel.groups(candidates, this::place)) {
            Value winner = rivals.stream().max(MERIT).orElseThrow();
            best.put(winner.sources().get(0), winner);
            sources.addAll(winner.sources());
        }
        boolean finite = best.values().stream().anyMatch(value -> !value.extrapolated());
        Optional<Parameter<?>> legend =
                quantity == Expanded.CRITICAL_POINT ? Optional.empty() : Optional.of(Parameter.LAMBDA);
        String note = finite ? " Where there is no extrapolation, the largest size stands in." : "";
        Panel panel = Panel.of(sources, List.of(), legend, note);
        Function<List<Entry>, List<Value>> valuesOf = group -> group.stream()
                .flatMap(entry -> Stream.ofNullable(best.get(entry)))
                .sorted(Comparator.comparingDouble(value -> SweptParameters.degree(value.point())))
                .toList();
        return quantity == Expanded.LIFETIME_RATE
                ? Stream.of(values(panel, valuesOf))
                : Stream.of(values(panel, valuesOf), residuals(panel, valuesOf));
    }

    private List<Double> place(Value value) {
        return List.of(SweptParameters.degree(value.point()), quantity == Expanded.CRITICAL_POINT ? 0 : value.lambda());
    }

    private Figure values(Panel panel, Function<List<Entry>, List<Value>> valuesOf) {
        TheoryCurves theory = new TheoryCurves();
        FlaggedPoints flagged = new FlaggedPoints();
        List<Series> data = panel.draw(group -> {
            List<Value> values = valuesOf.apply(group);
            addTheory(theory, values.get(0).point(), panel.colour(group));
            values.forEach(value -> flagged.add(
                    1 / SweptParameters.degree(value.point()), value.estimate().value(), value.flags()));
            return ObservableFigures.measured(
                    inverseDegrees(values), values.stream().map(Value::estimate).toList());
        });
        data.add(flagged.rings());
        return figure(panel, "", quantity.caption + " against 1/z", Axis.linear(quantity.axis), data, theory);
    }

    /** Where data and theory coincide in the other figure, this one shows how closely, on a logarithmic axis. */
    private Figure residuals(Panel panel, Function<List<Entry>, List<Value>> valuesOf) {
        List<Series> series = new ArrayList<>();
        FlaggedPoints flagged = new FlaggedPoints();
        List<Series> fromBest = panel.draw(group -> {
            List<Value> values = valuesOf.apply(group);
            double[] x = inverseDegrees(values);
            int colour = panel.colour(group);
            series.add(Series.markers(x, Panel.column(values, this::fromPaper))
                    .hollow()
                    .named(FROM_PAPER)
                    .colour(colour));
            series.add(Series.line(x, Panel.column(values, this::combinedError))
                    .dash(Dash.DASHED)
                    .named(COMBINED)
                    .colour(colour));
            values.forEach(
                    value -> flagged.add(1 / SweptParameters.degree(value.point()), fromBest(value), value.flags()));
            return Series.markers(x, Panel.column(values, this::fromBest));
        });
        fromBest.forEach(each -> series.add(panel.legend().isPresent() ? each : each.named(FROM_BEST)));
        series.add(flagged.rings());
        series.add(series.get(0).named(FROM_PAPER).key());
        series.add(fromBest.get(0).named(FROM_BEST).key());
        series.add(series.get(1).named(COMBINED).key());
        Axis y = Axis.log("|simulation − theory|");
        return figure(
                panel, "-residuals", quantity.caption + ": distance from the theory", y, series, new TheoryCurves());
    }

    private double fromPaper(Value value) {
        return Math.abs(value.estimate().value() - papers(value.expansion(), value.lambda()));
    }

    private double fromBest(Value value) {
        return Math.abs(value.estimate().value()
                - best(value.expansion(), value.lambda()).value());
    }

    private double combinedError(Value value) {
        return Math.hypot(
                value.estimate().error(),
                best(value.expansion(), value.lambda()).error());
    }

    private Figure figure(Panel panel, String variant, String caption, Axis y, List<Series> data, TheoryCurves theory) {
        String graph = panel.first().graph().kind();
        Axis x = Axis.linear("1/z").range(0, Double.NaN);
        return panel.figure(
                quantity.word + variant + "-by-degree_" + graph, caption + ", " + graph, x, y, data, theory);
    }

    private static double[] inverseDegrees(List<Value> values) {
        return Panel.column(values, value -> 1 / SweptParameters.degree(value.point()));
    }

    private void addTheory(TheoryCurves theory, Point lowest, int colour) {
        List<Expansion> graphs = DegreeGrid.from(Expansion.of(lowest).orElseThrow());
        double[] x = DegreeGrid.inverseDegrees(graphs);
        double lambda = lowest.number(Parameter.LAMBDA);
        List<Estimate> best = graphs.stream().map(graph -> best(graph, lambda)).toList();
        if (quantity == Expanded.LIFETIME_RATE) {
            theory.add(Kind.FIRST_ORDER, x, best, Style.CURVE, colour);
        } else {
            theory.add(Kind.PAPER, x, Panel.column(graphs, graph -> papers(graph, lambda)), Style.BACKDROP, colour);
            theory.add(Kind.SERIES, x, best, Style.CURVE, colour);
        }
    }

    /** Unknown where it is not useful. */
    private Estimate best(Expansion graph, double lambda) {
        BestEstimate series = new BestEstimate(graph);
        Estimate best = switch (quantity) {
            case DENSITY -> series.density(lambda);
            case CRITICAL_POINT -> series.criticalPoint();
            case LIFETIME_RATE -> series.lifetimeRate(lambda);
        };
        return BestEstimate.isUseful(best) ? best : Estimate.UNKNOWN;
    }

    private double papers(Expansion graph, double lambda) {
        return quantity == Expanded.DENSITY
                ? graph.papersDensity(lambda)
                : graph.atOrder(2).criticalPoint();
    }
}
