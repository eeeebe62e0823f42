package plateau.physics.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import plateau.physics.random.RandomStream;

/**
 * One value of every parameter of a sweep. With a replica's index, it decides everything that the replica computes.
 *
 * @param measure the measure's word in campaign files, such as {@code stationary}
 * @param pinnedKernel the kernel and version that a stored point began with, such as {@code stationary-scalar/1}; empty for
 *     a new point, which takes today's. It is no part of the id.
 */
public record Point(
        String sweep,
        long seed,
        ProcessKind process,
        String measure,
        GraphSpec graph,
        Parameters parameters,
        Optional<KernelVersion> pinnedKernel) {
    private static final int LONGEST_NAME = 64;
    private static final Pattern SAFE_WORD = Pattern.compile("[A-Za-z0-9._-]{1," + LONGEST_NAME + "}");

    public Point(String sweep, long seed, ProcessKind process, String measure, GraphSpec graph, Parameters parameters) {
        this(sweep, seed, process, measure, graph, parameters, Optional.empty());
    }

    /** This point on the given kernel version, whichever a new point would take. */
    public Point pinnedTo(String kernel) {
        return pinnedTo(KernelVersion.parse(kernel));
    }

    public Point pinnedTo(KernelVersion kernel) {
        return new Point(sweep, seed, process, measure, graph, parameters, Optional.of(kernel));
    }

    /** By the swept parameters in the order of their declarations, as the result files have them. */
    public static Comparator<Point> order() {
        return Parameter.all().stream()
                .filter(Parameter::isSwept)
                .map(each -> each.type().bounds().isPresent()
                        ? Comparator.<Point>comparingDouble(point -> point.number(each))
                        : Comparator.<Point, String>comparing(point -> point.text(each), NaturalOrder.OF_NAMES))
                .reduce(Comparator::thenComparing)
                .orElseThrow();
    }

    /** A readable name that is safe as a file name, such as {@code histogram_D6_L3_lambda2}. Random streams and stored
     * state derive from it, so its form is part of the stored format.
     */
    public String id() {
        return safeName(sweep) + idPart(sweepable());
    }

    /** The name of the random stream that draws the bonds. Like the id, its form is part of the stored format. */
    String graphStream() {
        if (graph.isDrawnForEachPoint() || graph.sites().isEmpty()) {
            return seed + "/" + id() + "/graph";
        }
        return streamOfDraw(Disorder.PARAMETERS);
    }

    /** The same for the absent and the weak sites. So points that differ in these alone have the same bonds. */
    String disorderStream() {
        return streamOfDraw(List.of(Parameter.WEAK_RATE));
    }

    private String streamOfDraw(List<Parameter<?>> leftOut) {
        List<Parameter<?>> swept = graph.declaration().parameters().stream()
                .filter(each -> each.isSwept() && !leftOut.contains(each))
                .toList();
        return seed + "/" + graph.kind() + idPart(swept) + "/draw "
                + graph.parameters().find(Parameter.DRAW).orElse(0);
    }

    private String idPart(List<Parameter<?>> swept) {
        StringBuilder id = new StringBuilder();
        for (Parameter<?> parameter : swept) {
            Parameters values = valuesOf(parameter);
            String text = values.text(parameter);
            if (values.isSet(parameter) && !text.isEmpty()) {
                boolean safe = parameter.type().bounds().isPresent()
                        || SAFE_WORD.matcher(text).matches();
                id.append("_" + parameter.idPrefix() + (safe ? text : safeName(text)));
            }
        }
        return id.toString();
    }

    /** The parameters that a sweep can vary: first those of this kind of graph, in its order, then all others. */
    public List<Parameter<?>> sweepable() {
        return Stream.concat(graph.declaration().parameters().stream(), Parameter.all().stream())
                .filter(Parameter::isSwept)
                .distinct()
                .toList();
    }

    /** A parameter's value as a campaign file spells it; empty if there is none. */
    public String text(Parameter<?> parameter) {
        return valuesOf(parameter).text(parameter);
    }

    /** A parameter's value, or NaN unless that is a number. */
    public double number(Parameter<?> parameter) {
        return valuesOf(parameter).number(parameter);
    }

    /** The values among which a parameter belongs: the graph's, or the point's own. */
    public Parameters valuesOf(Parameter<?> parameter) {
        return graph.declaration().parameters().contains(parameter) ? graph.parameters() : parameters;
    }

    /** This point with another value of one of its own parameters. */
    public <T> Point with(Parameter<T> parameter, T value) {
        return new Point(sweep, seed, process, measure, graph, parameters.with(parameter, value), pinnedKernel);
    }

    /** This point on another graph. */
    public Point on(GraphSpec other) {
        return new Point(sweep, seed, process, measure, other, parameters, pinnedKernel);
    }

    /** The random stream for one purpose, such as a replica. */
    public RandomStream stream(String purpose) {
        return RandomStream.named(seed + "/" + id() + "/" + purpose);
    }

    /** The graph's theory, unless a parameter is set that the theory knows nothing of. */
    public TheoryKind theory() {
        boolean known = Stream.concat(graph.parameters().set().stream(), parameters.set().stream())
                .allMatch(Parameter.KNOWN_TO_THEORY::contains);
        return known ? graph.theory() : TheoryKind.NONE;
    }

    /** Throws an {@link InvalidPointException} for a value out of bounds or a graph that cannot be built. It allocates nothing large. */
    public void check() {
        graph.parameters().checkBounds();
        parameters.checkBounds();
        graph.check();
        graph.disorder().check();
    }

    /** A sweep's name in characters that every file system takes; a changed name gains a hash to stay distinct. */
    public static String safeName(String sweep) {
        String safe = sweep.replaceAll("[^A-Za-z0-9_-]|^-", "_");
        if (safe.equals(sweep) && safe.length() <= LONGEST_NAME) {
            return safe;
        }
        String stem = safe.substring(0, Math.min(safe.length(), LONGEST_NAME));
        return String.format(Locale.ROOT, "%s-%08x", stem, sweep.hashCode());
    }

    /**
     * The shortest decimal that reads back as the value. Unlike {@link Double#toString}, it is the same on every
     * release of Java.
     */
    public static String decimal(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
            if (Double.parseDouble(rounded.toString()) == value) {
                return Math.abs(rounded.scale()) > 30 ? rounded.toString() : rounded.toPlainString();
            }
        }
    }
}
