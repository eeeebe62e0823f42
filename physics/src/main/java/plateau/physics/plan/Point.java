package plateau.physics.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;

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
        Optional<String> pinnedKernel) {
    private static final int LONGEST_NAME = 64;

    public Point(String sweep, long seed, ProcessKind process, String measure, GraphSpec graph, Parameters parameters) {
        this(sweep, seed, process, measure, graph, parameters, Optional.empty());
    }

    /** This point on the given kernel version, whichever a new point would take. */
    public Point pinnedTo(String kernel) {
        return new Point(sweep, seed, process, measure, graph, parameters, Optional.of(kernel));
    }

    /**
     * A readable name that is safe as a file name, such as {@code histogram_D6_L3_lambda2}. Random streams and stored
     * state derive from it, so its form is part of the stored format.
     */
    public String id() {
        StringJoiner id = new StringJoiner("_").add(safeName(sweep));
        GraphSpec.Shape shape = graph.shape();
        shape.dimension().ifPresent(dimension -> id.add("D" + dimension));
        if (graph instanceof GraphSpec.Tree || graph instanceof GraphSpec.RandomRegular) {
            id.add("z" + shape.degree().orElseThrow());
        }
        shape.size().ifPresent(size -> id.add((shape.dimension().isPresent() ? "L" : "N") + size));
        parameters.lambda().ifPresent(lambda -> id.add("lambda" + decimal(lambda)));
        parameters.particles().ifPresent(particles -> id.add("n" + particles));
        double initialDensity = parameters.initialDensity().orElse(1);
        if (initialDensity != 1) {
            id.add("rho" + decimal(initialDensity));
        }
        return id.toString();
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
