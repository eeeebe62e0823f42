package plateau.physics.graph;

import java.math.BigDecimal;
import java.math.MathContext;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Key;

/** Refuses a graph that does not exist or is too large to number, before anything is allocated. */
public final class GraphLimits {
    private static final int MOST_DIMENSIONS = 10_000;
    private static final int LARGEST_DEGREE = 1_000_000;

    private GraphLimits() {}

    public static void check(GraphSpec graph) {
        graph.shape().dimension().ifPresent(dimension -> requireWithin(Key.DIMENSION, dimension, 1, MOST_DIMENSIONS));
        graph.shape().size().ifPresent(GraphLimits::checkSize);
        if (graph instanceof GraphSpec.Torus torus) {
            checkSites(torus);
        } else if (graph instanceof GraphSpec.Tree tree) {
            requireWithin(Key.DEGREE, tree.degree(), 2, LARGEST_DEGREE);
        } else if (graph instanceof GraphSpec.RandomRegular regular) {
            checkRegular(regular.degree(), regular.size());
        }
    }

    private static void checkSize(int size) {
        if (size < 2) {
            throw new InvalidPointException(
                    Key.SIZE, "size must be at least 2, not " + size + ": a site would be its own neighbour.");
        }
        requireWithin(Key.SIZE, size, 2, GraphSpec.MAX_SITES);
    }

    private static void checkSites(GraphSpec.Torus torus) {
        if (torus.shape().sites().orElseThrow() > GraphSpec.MAX_SITES) {
            BigDecimal sites = BigDecimal.valueOf(torus.size()).pow(torus.dimension(), new MathContext(12));
            throw new InvalidPointException(
                    Key.SIZE,
                    "size " + torus.size() + " in dimension " + torus.dimension() + " makes "
                            + (sites.scale() == 0 ? sites : sites.round(new MathContext(2)))
                            + " sites, and the limit is " + GraphSpec.MAX_SITES + ". Lower size or dimension.");
        }
    }

    private static void checkRegular(int degree, int size) {
        requireWithin(Key.DEGREE, degree, 2, LARGEST_DEGREE);
        if (degree >= size) {
            throw new InvalidPointException(
                    Key.DEGREE,
                    "degree " + degree + " needs a size of at least " + (degree + 1) + ", not " + size + ".");
        }
        long ends = (long) degree * size;
        if (ends % 2 != 0) {
            throw new InvalidPointException(
                    Key.SIZE,
                    "no regular graph has both an odd degree (" + degree + ") and an odd size (" + size
                            + "). Make one of them even.");
        }
        if (ends > GraphSpec.MAX_SITES) {
            throw new InvalidPointException(
                    Key.SIZE,
                    size + " sites of degree " + degree + " need " + ends + " table entries, and the limit is "
                            + GraphSpec.MAX_SITES + ". Lower size or degree.");
        }
    }

    private static void requireWithin(Key key, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InvalidPointException(
                    key, key.label() + " must be from " + least + " to " + most + ", not " + value + ".");
        }
    }
}
