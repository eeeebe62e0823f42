package plateau.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.app.plot.Axis;
import plateau.app.plot.Series;
import plateau.app.report.TheoryCurves.Kind;
import plateau.app.report.TheoryCurves.Style;
import plateau.physics.extrapolation.Extrapolations;
import plateau.physics.measure.Measures;
import plateau.physics.measure.Quantity;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;
import plateau.physics.result.SweepResult;
import plateau.physics.result.SweepResult.Entry;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.Family;
import plateau.physics.theory.RateFunction;

/** ρ*, λc and the lifetime rate against 1/z, beside the expansion. They gather the degrees of all the sweeps. */
final class DegreeFigures {
    private static final int CURVE_STEPS = 60;

    /** A quantity that the theory expands in 1/z. */
    enum Expanded {
        DENSITY("density", "Stationary density", "ρ*", 2),
        CRITICAL_POINT("lambda_c", "Critical point", "λ_{c}", 2),
        LIFETIME_RATE("lifetime_rate", "Growth of ln τ per site, beside −π*(0),", "lim (ln τ)/N", 1);

        private final String word;
        private final String caption;
        private final String axis;
        private final int order;

        Expanded(String word, String caption, String axis, int order) {
            this.word = word;
            this.caption = caption;
            this.axis = axis;
            this.order = order;
        }
    }

    /** The best that one sweep knows at one degree and one λ. */
    private record Value(Estimate estimate, boolean extrapolated, List<Flag> flags, List<Entry> sources) {
        Point point() {
            return sources.get(sources.size() - 1).point();
        }
    }

    /** An extrapolation beats a finite size, a larger size a smaller one, and then the smaller error wins. */
    private static final Comparator<Value> MERIT = Comparator.comparing(Value::extrapolated)
            .thenComparingDouble(value -> value.extrapolated() ? 0 : SweptParameters.sites(value.point()))
            .thenComparingDouble(value -> -value.estimate().error());

    private final Expanded quantity;

    private DegreeFigures(Expanded quantity) {
        this.quantity = quantity;
    }

    static Stream<Figure> of(CampaignResult result) {
        return Stream.of(Expanded.values()).flatMap(quantity -> new DegreeFigures(quantity).figures(result));
    }

    private Stream<Figure> figures(CampaignResult result) {
        List<Value> values = result.sweeps().stream()
                .flatMap(sweep -> Stream.concat(limits(sweep), finiteSizes(sweep)))
                .filter(value -> family(value.point()) != Family.COMPLETE)
                .toList();
        return Panel.groups(values, value -> value.point().graph().kind()).stream()
                .filter(group -> Panel.groups(group, value -> SweptParameters.degree(value.point()))
                                .size()
                        > 1)
                .map(this::figure);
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
                        && Measures.declaration(entry.point()).observables().contains(Quantity.DENSITY))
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

    private Figure figure(List<Value> candidates) {
        Map<Entry, Value> best = new HashMap<>();
        List<Entry> sources = new ArrayList<>();
        for (List<Value> rivals : Panel.groups(candidates, DegreeFigures::place)) {
            Value winner = rivals.stream().max(MERIT).orElseThrow();
            best.put(winner.sources().get(0), winner);
            sources.addAll(winner.sources());
        }
        boolean finite = best.values().stream().anyMatch(value -> !value.extrapolated());
        Optional<Parameter<?>> legend =
                quantity == Expanded.CRITICAL_POINT ? Optional.empty() : Optional.of(Parameter.LAMBDA);
        String note = finite ? " Where there is no extrapolation, the largest size stands in." : "";
        Panel panel = Panel.of(sources, List.of(), legend, note);
        TheoryCurves theory = new TheoryCurves();
        FlaggedPoints flagged = new FlaggedPoints();
        List<Series> data = panel.draw(group -> {
            List<Value> values = group.stream()
                    .flatMap(entry -> Stream.ofNullable(best.get(entry)))
                    .sorted(Comparator.comparingDouble(value -> SweptParameters.degree(value.point())))
                    .toList();
            addTheory(theory, values.get(0).point());
            double[] x = Panel.column(values, value -> 1 / SweptParameters.degree(value.point()));
            for (int index = 0; index < x.length; index++) {
                flagged.add(
                        x[index],
                        values.get(index).estimate().value(),
                        values.get(index).flags());
            }
            return ObservableFigures.measured(
                    x, values.stream().map(Value::estimate).toList());
        });
        data.add(flagged.rings());
        String graph = panel.first().graph().kind();
        return panel.figure(
                quantity.word + "-by-degree_" + graph,
                quantity.caption + " against 1/z, " + graph,
                Axis.linear("1/z").range(0, Double.NaN),
                Axis.linear(quantity.axis),
                data,
                theory.series());
    }

    private static List<Double> place(Value value) {
        return List.of(SweptParameters.degree(value.point()), value.point().number(Parameter.LAMBDA));
    }

    /** The expansion to each order, from the degree of the given point up. */
    private void addTheory(TheoryCurves theory, Point lowest) {
        List<Integer> degrees = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToObj(step -> (int) Math.rint(SweptParameters.degree(lowest) * CURVE_STEPS / step))
                .distinct()
                .toList();
        double[] x = Panel.column(degrees, degree -> 1.0 / degree);
        ToDoubleFunction<Expansion> formula = formula(lowest.number(Parameter.LAMBDA));
        for (int each = 1; each <= quantity.order; each++) {
            int order = each;
            double[] y = Panel.column(degrees, z -> formula.applyAsDouble(new Expansion(family(lowest), z, order)));
            theory.add(order == 1 ? Kind.FIRST_ORDER : Kind.SECOND_ORDER, x, y, Style.CURVE);
        }
    }

    private ToDoubleFunction<Expansion> formula(double lambda) {
        return switch (quantity) {
            case DENSITY -> expansion -> lambda > expansion.criticalPoint() ? expansion.density(lambda) : Double.NaN;
            case CRITICAL_POINT -> Expansion::criticalPoint;
            case LIFETIME_RATE -> {
                RateFunction function = new RateFunction(lambda);
                yield expansion -> lambda > expansion.criticalPoint() ? -function.at(0, expansion) : Double.NaN;
            }
        };
    }
}
