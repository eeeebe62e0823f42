package plateau.physics.theory;

import java.util.Optional;
import org.hipparchus.analysis.solvers.BrentSolver;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Point;
import plateau.physics.plan.TheoryKind;

/**
 * The expansion in 1/z on a large graph of degree z, cut after a given order.
 *
 * <pre>
 * ρ*       = 1 − 1/λ − 1/(λ²z) − (6λ² + 11λ ± 3)/(6λ⁴z²)      + on the lattice, − on the tree
 * λc       = 1 + 1/z + a/z²                                   a = 7/3 on the lattice, 4/3 on the tree
 * N·Var(ρ) = 1/λ + 3(2λ − 1)/((3λ − 1)λ²z)
 * </pre>
 *
 * @param order the highest power of 1/z to keep; a quantity known to a lower order stops there
 */
public record Expansion(Family family, int degree, int order) {
    public static final Expansion MEAN_FIELD = new Expansion(Family.COMPLETE, Integer.MAX_VALUE, 0);

    /** The true λc exceeds the series by up to 2.1 times its last term; the worst case is the line. */
    private static final double DOUBT_IN_LAST_TERMS = 2.5;

    /** The series for a point, to the highest known order; empty where none applies. */
    public static Optional<Expansion> of(Point point) {
        return of(point.graph()).filter(series -> point.theory() != TheoryKind.NONE);
    }

    /** The series for a graph, whatever else a point sets. */
    public static Optional<Expansion> of(GraphSpec graph) {
        Optional<Family> family = switch (graph.theory()) {
            case LATTICE -> Optional.of(Family.HYPERCUBIC);
            case TREE -> Optional.of(Family.TREE);
            case COMPLETE -> Optional.of(Family.COMPLETE);
            default -> Optional.empty();
        };
        return family.map(known -> new Expansion(known, graph.degree().orElseThrow(), known.highestOrder()));
    }

    /** The same graph's expansion, cut after another order. */
    public Expansion atOrder(int lastOrder) {
        return new Expansion(family, degree, Math.min(lastOrder, family.highestOrder()));
    }

    /** The factor z^(−k) of a term of order k, or zero if that term is cut off. */
    public double weight(int termOrder) {
        return termOrder > order ? 0 : StrictMath.pow(degree, -termOrder);
    }

    /** λc; on a tree, the lower of its two thresholds. */
    public double criticalPoint() {
        return 1 + weight(1) + family.secondOrder() * weight(2);
    }

    /** The λ above which the process is surely active, allowing for the unknown orders of λc. */
    public double activeAbove() {
        Expansion best = atOrder(family.highestOrder());
        return best.criticalPoint() + DOUBT_IN_LAST_TERMS * family.secondOrder() * best.weight(2);
    }

    /** Whether there is surely a metastable state, which the variance and the rate function describe. */
    public boolean isActive(double lambda) {
        return lambda > activeAbove();
    }

    /** Whether the expansion can tell on which side of the threshold λ lies. */
    public boolean covers(double lambda) {
        return lambda <= criticalPoint() || isActive(lambda);
    }

    /** ρ*; zero up to λc. */
    public double density(double lambda) {
        return lambda <= criticalPoint() ? 0 : Math.max(0, densitySeries(1 / lambda));
    }

    private double densitySeries(double inverse) {
        double square = inverse * inverse;
        double second = square * (6 + 11 * inverse + family.loopTerm() * square) / 6;
        return 1 - inverse - square * weight(1) - second * weight(2);
    }

    /** The λ at which ρ* has the given value, strictly between 0 and 1. */
    public double lambdaAt(double density) {
        BrentSolver solver = new BrentSolver(1e-15, 1e-17, 0);
        return 1 / solver.solve(200, inverse -> densitySeries(inverse) - density, 0, 1);
    }

    /** N·Var(ρ) in the metastable state: minus the inverse curvature of the rate function. */
    public double variance(double lambda) {
        double inverse = 1 / lambda;
        return inverse + 3 * (2 - inverse) / (3 - inverse) * inverse * inverse * weight(1);
    }

    /** −π*(0), the growth of ln lifetime per site; NaN where the expansion gives no growth. */
    public double lifetimeRate(double lambda) {
        if (lambda <= criticalPoint()) {
            return Double.NaN;
        }
        double rate = -new RateFunction(lambda).at(0, this);
        return rate > 0 ? rate : Double.NaN;
    }

    /** The proven lower bound on λc. */
    public double lowerBound() {
        return family == Family.HYPERCUBIC ? degree / (degree - 1.0) : 1;
    }

    /** The proven upper bound on λc. The tree of degree 2 is the line. */
    public double upperBound() {
        return switch (family) {
            case HYPERCUBIC -> 4;
            case TREE -> degree > 2 ? degree / (degree - 2.0) : 4;
            case COMPLETE -> 1;
        };
    }
}
