package plateau.physics.plan;

import static plateau.physics.plan.Bounds.aboveZero;
import static plateau.physics.plan.Bounds.between;
import static plateau.physics.plan.Bounds.wholeFrom;
import static plateau.physics.plan.ValueType.choice;
import static plateau.physics.plan.ValueType.count;
import static plateau.physics.plan.ValueType.network;
import static plateau.physics.plan.ValueType.number;
import static plateau.physics.plan.ValueType.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import plateau.physics.graph.Boundary;
import plateau.physics.graph.FiniteGraph;

/**
 * Every key of a sweep or a graph that has a say in the results. The reader, point ids, the stored text, the codec, the
 * rules of growth, the columns of result files, the groups of fits and the axes of figures follow from these declarations.
 *
 * <p>Points are sorted, and columns are added, in the order of the declarations, so a new one goes at the end. Two
 * parameters may share a key, and so a column, if no sweep has both.
 */
public final class Parameter<T> {
    private static final List<Parameter<?>> ALL = new ArrayList<>();

    /** Of time, runs and warm-up: whole numbers up to here are exact in a double. */
    private static final long LONGEST = 1_000_000_000_000_000L;

    private static final Bounds SITES =
            wholeFrom(2, FiniteGraph.MAX_SITES).because("A site would be its own neighbour.");

    public static final Parameter<Integer> DIMENSION =
            declare("dimension", count(1, 10_000)).required().swept("D", "D").axis(Axis.INVERSE_DEGREE);

    /** The side of a lattice, which is unbounded without it. */
    public static final Parameter<Integer> SIDE =
            declare("size", count(SITES)).swept("L", "L").axis(Axis.SITES);

    /** The number of sites. */
    public static final Parameter<Integer> SIZE =
            declare("size", count(SITES)).required().swept("N", "N").axis(Axis.SITES);

    public static final Parameter<Integer> DEGREE =
            declare("degree", count(2, 1_000_000)).required().swept("z", "z").axis(Axis.INVERSE_DEGREE);

    public static final Parameter<NetworkId> FILE =
            declare("file", network()).required().swept("file", "");

    public static final Parameter<Rate> RATE =
            declare("rate", choice(List.of(Rate.values()))).storedDefault(Rate.PER_SITE);

    public static final Parameter<Double> LAMBDA =
            declare("lambda", number(between(0, 10_000))).required().swept("λ", "lambda");

    public static final Parameter<Integer> PARTICLES = declare("particles", count(1, 100_000_000))
            .required()
            .swept("n", "n")
            .axis(Axis.LOGARITHMIC);

    public static final Parameter<Double> INITIAL_DENSITY =
            declare("initial-density", number(between(0, 1))).storedDefault(1.0).swept("ρ₀", "rho");

    public static final Parameter<Integer> REPLICAS =
            declare("replicas", count(1, 100_000)).storedDefault(4).rising();

    /** Without it, the measure chooses one that suits the point. */
    public static final Parameter<Double> WARMUP = declare("warmup", number(between(0, LONGEST)));

    /** The length of a replica, for a measure of one long run. */
    public static final Parameter<Double> TIME =
            declare("time", number(aboveZero(LONGEST))).rising();

    /** The length of a replica, for a measure of many runs. */
    public static final Parameter<Double> RUNS =
            declare("runs", number(wholeFrom(1, LONGEST))).rising();

    /** The time at which a run that has not died is given up. */
    public static final Parameter<Double> CAP =
            declare("time", number(aboveZero(LONGEST))).storedDefault(1e6).rising();

    public static final Parameter<List<Double>> TIMES =
            declare("times", series(between(0, LONGEST))).required().gaining();

    /** The population at which a spreading run is given up. */
    public static final Parameter<Integer> MAX_POPULATION = declare("max-population", count(1, FiniteGraph.MAX_SITES));

    public static final Parameter<Double> PRECISION =
            declare("precision", number(aboveZero(LONGEST))).falling();

    public static final Parameter<Kernel> KERNEL =
            declare("kernel", choice(List.of(Kernel.values()))).storedDefault(Kernel.AUTO);

    /** The share of the sites that are absent. */
    public static final Parameter<Double> DILUTION =
            declare("dilution", number(between(0, 1))).byDefault(0.0).swept("p", "p");

    public static final Parameter<Double> MEAN_DEGREE =
            declare("degree", number(aboveZero(1_000_000))).required().swept("⟨k⟩", "k");

    public static final Parameter<Double> EXPONENT =
            declare("exponent", number(aboveZero(10))).required().swept("γ", "gamma");

    public static final Parameter<Integer> MIN_DEGREE =
            declare("min-degree", count(1, 1_000_000)).byDefault(3).swept("min k", "kmin");

    /** Without it, the square root of the size. */
    public static final Parameter<Integer> MAX_DEGREE =
            declare("max-degree", count(1, 10_000_000)).swept("max k", "kmax");

    public static final Parameter<Integer> DRAWS =
            declare("draws", count(1, 100_000)).byDefault(1).rising();

    public static final Parameter<Component> COMPONENT =
            declare("component", choice(List.of(Component.values()))).byDefault(Component.ALL);

    /** Whether to find how often each site is occupied. */
    public static final Parameter<Boolean> ACTIVITY =
            declare("activity", choice(List.of(false, true))).byDefault(false);

    /**
     * Whether a stored sweep has gained times. Plateau sets it in the stored campaign. It changes no result, only the name
     * under which the work is stored.
     */
    public static final Parameter<Boolean> TIMES_ADDED =
            declare("times-added", choice(List.of(false, true))).byDefault(false);

    /** The work after which a search for the threshold gives up. */
    public static final Parameter<Double> MAX_STEPS =
            declare("max-steps", number(wholeFrom(1, 1000 * LONGEST))).rising();

    /** The threshold that fits and figures assume. */
    public static final Parameter<Double> LAMBDA_C =
            declare("lambda-c", number(aboveZero(10_000))).free();

    /** The rate at which each empty site fills by itself. */
    public static final Parameter<Double> FIELD = declare("field", number(between(0, 10_000)))
            .byDefault(0.0)
            .swept("h", "h")
            .axis(Axis.LOGARITHMIC);

    public static final Parameter<StartSites> START = declare("start", ValueType.sites());

    public static final Parameter<List<LambdaChange>> LAMBDA_CHANGES =
            declare("lambda-changes", ValueType.changes()).byDefault(List.of());

    public static final Parameter<Boundary> BOUNDARY =
            declare("boundary", choice(List.of(Boundary.values()))).byDefault(Boundary.PERIODIC);

    public static final Parameter<Dilute> DILUTE = declare("dilute", choice(List.of(Dilute.values())))
            .byDefault(Dilute.RANDOM)
            .needs(DILUTION);

    /** The chance that a site is weak. */
    public static final Parameter<Double> WEAK_FRACTION =
            declare("weak-fraction", number(between(0, 1))).byDefault(0.0).swept("q", "q");

    /** The factor on the λ of a weak site. */
    public static final Parameter<Double> WEAK_RATE =
            declare("weak-rate", number(between(0, 1))).swept("c", "c").needs(WEAK_FRACTION);

    /** The times of {@code snapshots}, which has a default for them. Each list of them is a run with a stored state of its own. */
    public static final Parameter<List<Double>> SNAPSHOT_TIMES =
            declare("times", series(between(0, LONGEST))).free();

    /** Whether to find the two-point function. */
    public static final Parameter<Boolean> CORRELATIONS =
            declare("correlations", choice(List.of(false, true))).byDefault(false);

    // A walker adds these two to a graph's parameters. They are not declared, and so are neither read nor stored.

    /** The number of one of several draws. */
    public static final Parameter<Integer> DRAW = new Parameter<>("draw", DRAWS.type);

    /** The sites that drawing the graph has left. */
    public static final Parameter<Integer> DRAWN_SITES = new Parameter<>("sites", SIZE.type);

    /** The theory allows for these, or does not depend on them. A point that sets any other gets no theory. */
    static final Set<Parameter<?>> KNOWN_TO_THEORY = Set.of(
            BOUNDARY,
            DILUTE,
            WEAK_FRACTION,
            WEAK_RATE,
            DIMENSION,
            SIDE,
            SIZE,
            DEGREE,
            FILE,
            RATE,
            LAMBDA,
            PARTICLES,
            INITIAL_DENSITY,
            REPLICAS,
            WARMUP,
            TIME,
            RUNS,
            CAP,
            TIMES,
            MAX_POPULATION,
            PRECISION,
            KERNEL,
            DILUTION,
            MEAN_DEGREE,
            EXPONENT,
            MIN_DEGREE,
            MAX_DEGREE,
            DRAWS,
            COMPONENT,
            ACTIVITY,
            CORRELATIONS,
            TIMES_ADDED,
            LAMBDA_C);

    /** How a parameter may change in a stored campaign. */
    public enum Growth {
        FIXED,
        /** It spoils no stored work, and may be set, changed or removed. */
        FREE,
        RISING,
        /** It may get smaller, but can be neither added nor removed. */
        FALLING,
        /** Its one value is a list, which may gain entries. */
        GAINING,
        /** It takes a list of values, and may gain more. */
        SWEPT
    }

    /** What a figure has on its horizontal axis when this parameter varies. */
    public enum Axis {
        LINEAR,
        LOGARITHMIC,
        SITES,
        INVERSE_DEGREE
    }

    private final String key;
    private final ValueType<T> type;

    // Set only by the declarations above.
    private boolean required;
    private Optional<T> defaultValue = Optional.empty();
    private boolean storesDefault;
    private Optional<Parameter<?>> needed = Optional.empty();
    private Growth growth = Growth.FIXED;
    private String symbol = "";
    private String idPrefix = "";
    private Axis axis = Axis.LINEAR;

    private Parameter(String key, ValueType<T> type) {
        this.key = key;
        this.type = type;
    }

    private static <T> Parameter<T> declare(String key, ValueType<T> type) {
        Parameter<T> parameter = new Parameter<>(key, type);
        ALL.add(parameter);
        return parameter;
    }

    private Parameter<T> required() {
        required = true;
        return this;
    }

    /** A default stays out of ids and of the stored text, so a new parameter changes no campaign that leaves it unset. */
    private Parameter<T> byDefault(T value) {
        defaultValue = Optional.of(value);
        return this;
    }

    /** A default that the stored text spells out. */
    private Parameter<T> storedDefault(T value) {
        storesDefault = true;
        return byDefault(value);
    }

    /** It would have no effect in a sweep that lacks the other's key. */
    private Parameter<T> needs(Parameter<?> other) {
        needed = Optional.of(other);
        return this;
    }

    private Parameter<T> free() {
        growth = Growth.FREE;
        return this;
    }

    private Parameter<T> rising() {
        growth = Growth.RISING;
        return this;
    }

    private Parameter<T> falling() {
        growth = Growth.FALLING;
        return this;
    }

    private Parameter<T> gaining() {
        growth = Growth.GAINING;
        return this;
    }

    /** Takes the symbol for figures, and the letters that stand before the value in a point's id. */
    private Parameter<T> swept(String inFigures, String inIds) {
        growth = Growth.SWEPT;
        symbol = inFigures;
        idPrefix = inIds;
        return this;
    }

    private Parameter<T> axis(Axis chosen) {
        axis = chosen;
        return this;
    }

    public static List<Parameter<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    /** Those of a collection, each once, in the order of their declarations. */
    public static List<Parameter<?>> inOrder(Collection<Parameter<?>> some) {
        return ALL.stream().filter(some::contains).toList();
    }

    /** The word for it in campaign files. */
    public String key() {
        return key;
    }

    public ValueType<T> type() {
        return type;
    }

    public boolean isRequired() {
        return required;
    }

    public Optional<T> defaultValue() {
        return defaultValue;
    }

    public Optional<Parameter<?>> needed() {
        return needed;
    }

    public boolean storesDefault() {
        return storesDefault;
    }

    public Growth growth() {
        return growth;
    }

    public boolean isSwept() {
        return growth == Growth.SWEPT;
    }

    public String symbol() {
        return symbol;
    }

    String idPrefix() {
        return idPrefix;
    }

    public boolean isSize() {
        return axis == Axis.SITES;
    }

    public Axis axis() {
        return axis;
    }

    @Override
    public String toString() {
        return key;
    }
}
