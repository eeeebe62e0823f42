package plateau.app.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import plateau.app.plot.Axis;
import plateau.app.plot.Series;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.Curve;
import plateau.physics.result.Flag;
import plateau.physics.result.SweepResult.Entry;
import plateau.physics.theory.CriticalExponents;

/**
 * The curves in time of a sweep with {@code lambda-c}, scaled by the exponents of directed percolation. A column that goes as t^a
 * at the threshold is t^a·f(t|λ − λc|^ν∥) near it, with one f on either side. At the threshold it is t^a·g(t/L^(ν∥/ν⊥)),
 * or in a field h a function of t·h^(ν∥/σ), where β/σ is the exponent of the field.
 */
final class CollapseFigures {
    private static final String TIME = "time";

    /** Scaling sets in after a few lives of a particle. */
    private static final double EARLIEST = 4;

    private record Column(String name, String exponent, String symbol, ToDoubleFunction<CriticalExponents> power) {}

    private static final List<Column> OF_DECAY =
            List.of(new Column("density", "δ", "ρ(t) t^{δ}", known -> -known.delta()));
    private static final List<Column> OF_SPREADING = List.of(
            new Column("survival", "δ", "P_{surv}(t) t^{δ}", known -> -known.delta()),
            new Column("population", "η", "⟨n(t)⟩ t^{−η}", CriticalExponents::eta));

    private CollapseFigures() {}

    static Stream<Figure> of(List<Entry> sweep) {
        List<Entry> entries = Curves.having(Curve.Kind.SERIES, sweep).stream()
                .filter(entry -> entry.point().parameters().isSet(Parameter.LAMBDA_C))
                .filter(entry -> !entry.point().parameters().isSet(Parameter.LAMBDA_CHANGES))
                .toList();
        return Stream.of(
                        panels(entries, entry -> distance(entry) > 0 && field(entry) == 0, Parameter.LAMBDA::equals)
                                .flatMap(CollapseFigures::byLambda),
                        panels(entries, entry -> distance(entry) == 0 && field(entry) > 0, Parameter.FIELD::equals)
                                .flatMap(CollapseFigures::byField),
                        panels(entries, entry -> distance(entry) == 0 && field(entry) == 0, Parameter::isSize)
                                .flatMap(CollapseFigures::bySize))
                .flatMap(Function.identity());
    }

    private static double field(Entry entry) {
        return entry.point().number(Parameter.FIELD);
    }

    private static double distance(Entry entry) {
        return Math.abs(entry.point().number(Parameter.LAMBDA) - entry.point().number(Parameter.LAMBDA_C));
    }

    /** None unless a parameter of the wanted kind varies. */
    private static Stream<Panel> panels(List<Entry> all, Predicate<Entry> chosen, Predicate<Parameter<?>> inLegend) {
        List<Entry> entries = all.stream().filter(chosen).toList();
        List<Parameter<?>> varying = SweptParameters.varying(Panel.points(entries));
        return varying.stream()
                .filter(inLegend)
                .flatMap(legend -> Panel.of(entries, varying, Optional.of(legend)).stream());
    }

    private static Stream<Figure> byLambda(Panel panel) {
        double power = CriticalExponents.assumedOn(panel.first().graph()).nuParallel();
        return figures(
                panel,
                "-collapse",
                "t |λ − λ_{c}|^{ν∥}",
                "ν∥ = " + Notation.rough(power),
                entry -> StrictMath.pow(distance(entry), power));
    }

    private static Stream<Figure> byField(Panel panel) {
        CriticalExponents known = CriticalExponents.assumedOn(panel.first().graph());
        double power = known.field().value() / known.delta();
        return figures(
                panel,
                "-collapse-by-field",
                "t h^{ν∥/σ}",
                "ν∥/σ = " + Notation.rough(power),
                entry -> StrictMath.pow(field(entry), power));
    }

    /** From four dimensions up, the time scale is the root of the number of sites. */
    private static Stream<Figure> bySize(Panel panel) {
        GraphSpec graph = panel.first().graph();
        CriticalExponents known = CriticalExponents.assumedOn(graph);
        int dimension = Math.min(CriticalExponents.dimension(graph), CriticalExponents.UPPER_DIMENSION);
        double dynamic = known.nuParallel() / known.nuPerp();
        boolean meanField = dimension == CriticalExponents.UPPER_DIMENSION;
        return figures(
                panel,
                "-collapse-by-size",
                meanField ? "t/N^{1/2}" : "t/L^{ν∥/ν⊥}",
                "ν∥/ν⊥ = " + Notation.rough(dynamic),
                entry -> StrictMath.pow(
                        graph.isLattice() && !meanField
                                ? entry.point().number(Parameter.SIDE)
                                : StrictMath.pow(SweptParameters.sites(entry.point()), 1.0 / dimension),
                        -dynamic));
    }

    private static Stream<Figure> figures(
            Panel panel, String variant, String axis, String assumed, ToDoubleFunction<Entry> rate) {
        Point first = panel.first();
        boolean bySize = panel.legend().filter(Parameter::isSize).isPresent();
        CriticalExponents known = CriticalExponents.assumedOn(first.graph());
        boolean spreading = Arrays.stream(Curves.column(panel.entries().get(0), "population"))
                .anyMatch(Double::isFinite);
        return (spreading ? OF_SPREADING : OF_DECAY).stream().map(column -> {
            double power = column.power().applyAsDouble(known);
            String note = "It assumes λc = " + first.text(Parameter.LAMBDA_C) + ", " + assumed + " and "
                    + column.exponent() + " = " + Notation.rough(Math.abs(power))
                    + (CriticalExponents.holdOn(first.graph()) ? "" : ", which need not hold on this graph")
                    + ", and shows t ≥ " + Point.decimal(EARLIEST)
                    + (!bySize && SweepTables.raisedFlags(panel.entries()).contains(Flag.FINITE_SIZE)
                            ? " until the lattice is too small."
                            : ".");
            Axis y = Axis.log(column.symbol());
            FlaggedPoints flagged = new FlaggedPoints();
            List<Series> data = panel.drawCurves(group -> {
                Entry entry = group.get(0);
                double[] x = Curves.map(Curves.column(entry, TIME), time -> time * rate.applyAsDouble(entry));
                double[] values = scaled(entry, column.name(), power, bySize);
                flagged.addTimes(entry, column.name(), x, values, y);
                return Series.data(x, values, scaled(entry, column.name() + "_error", power, bySize));
            });
            data.add(flagged.rings());
            return panel.noting(note)
                    .figure(
                            column.name() + variant,
                            "Collapse of the " + column.name(),
                            Axis.log(axis),
                            y,
                            data,
                            new TheoryCurves())
                    .flagged(flagged.flags())
                    .in(Figure.Place.ANSWERS);
        });
    }

    /** A column over t^power. The times that feel the size are left out, unless the figure is about the size. */
    private static double[] scaled(Entry entry, String column, double power, boolean bySize) {
        double[] times = Curves.column(entry, TIME);
        double[] values = Curves.where(
                Curves.column(entry, column),
                row -> times[row] >= EARLIEST
                        && (bySize || !entry.result().flagsAt(row).contains(Flag.FINITE_SIZE)));
        Arrays.setAll(values, row -> values[row] * StrictMath.pow(times[row], -power));
        return values;
    }
}
