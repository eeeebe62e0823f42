package plateau.app.report;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import plateau.physics.measure.Measures;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Point;
import plateau.physics.plan.RandomRegular;
import plateau.physics.plan.Tree;

/** What a sweep can vary. */
enum Parameter {
    DIMENSION("dimension", "D", point -> widen(point.graph().dimension())),
    DEGREE("degree", "z", Parameter::chosenDegree),
    SIDE("size", "L", point -> size(point, true)),
    SITES("size", "N", point -> size(point, false)),
    LAMBDA("lambda", "λ", point -> point.parameters().lambda()),
    PARTICLES("particles", "n", point -> own(point, plateau.physics.plan.Parameter.PARTICLES)),
    INITIAL_DENSITY("initial-density", "ρ₀", point -> own(point, plateau.physics.plan.Parameter.INITIAL_DENSITY));

    static final Set<Parameter> SIZES = Set.of(SIDE, SITES);

    private final String key;
    private final String symbol;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final Function<Point, OptionalDouble> value;

    Parameter(String key, String symbol, Function<Point, OptionalDouble> value) {
        this.key = key;
        this.symbol = symbol;
        this.value = value;
    }

    /** The word for it in campaign files. */
    String key() {
        return key;
    }

    String symbol() {
        return symbol;
    }

    /** Its value at a point, or NaN where it does not apply. */
    double at(Point point) {
        return value.apply(point).orElse(Double.NaN);
    }

    String text(Point point) {
        return value.apply(point).isPresent() ? Point.decimal(at(point)) : "";
    }

    /** Those that differ among the points. */
    static List<Parameter> varying(List<Point> points) {
        return Arrays.stream(values()).filter(each -> each.count(points) > 1).toList();
    }

    /** Those that all the points share, but for the default start from a full graph. */
    static List<Parameter> fixed(List<Point> points) {
        return Arrays.stream(values())
                .filter(each -> each.count(points) == 1 && !Double.isNaN(each.at(points.get(0))))
                .filter(each -> each != INITIAL_DENSITY || each.at(points.get(0)) != 1)
                .toList();
    }

    /** How many values it takes among the points. */
    long count(List<Point> points) {
        return points.stream().map(value).distinct().count();
    }

    /** A point's values, such as "D = 6, λ = 2". */
    static String describe(List<Parameter> parameters, Point point, Function<Parameter, String> name) {
        return parameters.stream()
                .map(each -> name.apply(each) + " = " + each.text(point))
                .collect(Collectors.joining(", "));
    }

    /** The degree z of a point's graph, also where it follows from the dimension or the size; NaN on a network. */
    static double degree(Point point) {
        return widen(point.graph().degree()).orElse(Double.NaN);
    }

    /** The number of sites N of a point's graph; NaN if it is unbounded. */
    static double sites(Point point) {
        return point.graph().sites().stream().asDoubleStream().findAny().orElse(Double.NaN);
    }

    private static OptionalDouble chosenDegree(Point point) {
        boolean chosen = point.graph() instanceof Tree || point.graph() instanceof RandomRegular;
        return chosen ? widen(point.graph().degree()) : OptionalDouble.empty();
    }

    private static OptionalDouble size(Point point, boolean onLattice) {
        GraphSpec graph = point.graph();
        return graph.dimension().isPresent() == onLattice ? widen(graph.size()) : OptionalDouble.empty();
    }

    private static OptionalDouble own(Point point, plateau.physics.plan.Parameter<?> parameter) {
        return Measures.declaration(point).parameters().contains(parameter)
                ? OptionalDouble.of(point.parameters().number(parameter))
                : OptionalDouble.empty();
    }

    private static OptionalDouble widen(OptionalInt value) {
        return value.isPresent() ? OptionalDouble.of(value.getAsInt()) : OptionalDouble.empty();
    }
}
