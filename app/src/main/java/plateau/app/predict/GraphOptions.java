package plateau.app.predict;

import static plateau.app.predict.NumberOption.DEGREE;
import static plateau.app.predict.NumberOption.DIMENSION;
import static plateau.app.predict.NumberOption.ORDER;
import static plateau.app.predict.NumberOption.SIZE;

import java.util.Optional;
import plateau.app.error.Refusal;
import plateau.physics.theory.CompleteGraphChain;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.Family;

/** The graph of one case, and the theory that goes with it. */
final class GraphOptions {
    private final Case given;
    private final GraphName kind;
    private final double degree;

    /** Without a kind, a dimension means the lattice, a degree the tree, and neither the complete graph. */
    GraphOptions(Optional<GraphName> named, Case given) {
        this.given = given;
        GraphName otherwise = given.has(DEGREE) ? GraphName.TREE : GraphName.COMPLETE;
        kind = named.orElse(given.has(DIMENSION) ? GraphName.HYPERCUBIC : otherwise);
        degree = switch (kind) {
            case HYPERCUBIC -> latticeDegree();
            case TREE, RANDOM_REGULAR -> treeDegree();
            case COMPLETE -> completeDegree();
            case EDGES -> throw new IllegalArgumentException("a network has no degree");
        };
    }

    /** The expansion to the order asked for, or else to the highest known. */
    Expansion expansion(int mostOrders, String what) {
        Family family = kind == GraphName.HYPERCUBIC ? Family.HYPERCUBIC : Family.TREE;
        int highestOrder = mostOrders <= 1 ? mostOrders : Math.min(mostOrders, family.highestOrder());
        int known = kind == GraphName.COMPLETE ? 0 : highestOrder;
        int order = (int) given.find(ORDER).orElse(known);
        if (order > highestOrder) {
            throw Refusal.badInput("The " + what + " is known to order " + highestOrder + " only. Lower --order.");
        }
        if (order > known) {
            throw Refusal.badInput("--order " + order + " needs a finite degree. Give --dimension or --degree.");
        }
        return hasFiniteDegree() ? new Expansion(family, (int) degree, order) : Expansion.MEAN_FIELD;
    }

    boolean hasFiniteDegree() {
        return Double.isFinite(degree);
    }

    /** Whether the answer is to be exact: on a complete graph of a given size, unless an order was asked for. */
    boolean isExact() {
        return kind == GraphName.COMPLETE && given.has(SIZE) && !given.has(ORDER);
    }

    CompleteGraphChain exact() {
        if (kind != GraphName.COMPLETE) {
            throw Refusal.badInput("The exact law is known on the complete graph only. Give --graph complete and"
                    + " --size, or ask for rate-function.");
        }
        if (given.require(SIZE) > CompleteGraphChain.MOST_SITES) {
            throw Refusal.badInput("The complete graph is solved exactly up to --size " + CompleteGraphChain.MOST_SITES
                    + ". Lower it, or ask for mean field with --order 0.");
        }
        return new CompleteGraphChain((int) given.require(SIZE), given.lambda());
    }

    double sites() {
        return StrictMath.pow(given.require(SIZE), kind == GraphName.HYPERCUBIC ? degree / 2 : 1);
    }

    private double latticeDegree() {
        double found = given.has(DEGREE) ? given.require(DEGREE) : 2 * given.require(DIMENSION);
        if (found % 2 == 1 || (given.has(DIMENSION) && found != 2 * given.require(DIMENSION))) {
            throw Refusal.badInput("A hypercubic lattice has the degree 2 * dimension. Give --dimension alone.");
        }
        return found;
    }

    private double treeDegree() {
        if (given.has(DIMENSION)) {
            throw Refusal.badInput("--dimension does not apply to " + kind.label() + ". Give --degree.");
        }
        return given.require(DEGREE);
    }

    private double completeDegree() {
        if (given.has(DIMENSION) || given.has(DEGREE)) {
            throw Refusal.badInput("The complete graph has no --dimension or --degree. Give --size, or nothing.");
        }
        return Double.POSITIVE_INFINITY;
    }
}
