package plateau.physics.theory;

import java.util.Arrays;
import java.util.Optional;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Point;
import plateau.physics.plan.TheoryKind;

/**
 * The plain expansion in 1/z on a large graph of degree z, cut after a given order. It begins
 *
 * <pre>
 * ρ*       = 1 − 1/λ − 1/(λ²z) − (3λ² + 4λ + c)/(3λ⁴z²)       c = 3 on the lattice, 0 on the tree
 * λc       = 1 + 1/z + a/z²                                   a = 7/3 on the lattice, 4/3 on the tree
 * N·Var(ρ) = 1/λ + 3(2λ − 1)/((3λ − 1)λ²z)
 * </pre>
 *
 * <p>The last order is often not the best place to stop; {@link BestEstimate} chooses it.
 *
 * @param order the highest power of 1/z to keep; a quantity known to a lower order stops there
 */
public record Expansion(Family family, int degree, int order) {
    public static final Expansion MEAN_FIELD = new Expansion(Family.COMPLETE, Integer.MAX_VALUE, 0);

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

    /** The partial sum for λc; on a tree, for the lower of its two thresholds. */
    public double criticalPoint() {
        return Arrays.stream(criticalPointTerms()).sum();
    }

    /** The partial sum for ρ*, but zero where that is negative or λ ≤ 1. */
    public double density(double lambda) {
        return lambda <= 1 ? 0 : Math.max(0, Arrays.stream(densityTerms(lambda)).sum());
    }

    /** The paper's series for ρ*, whose term in 1/z² is too low by (λ − 1)/(2λ⁴). NaN up to its λc. */
    public double papersDensity(double lambda) {
        Expansion second = atOrder(2);
        return lambda <= second.criticalPoint()
                ? Double.NaN
                : second.density(lambda) + papersMistake(lambda) * second.weight(2);
    }

    /** The paper's coefficient of 1/z² in ρ* minus the right one, on the lattice and on the tree alike. */
    public static double papersMistake(double lambda) {
        return (1 - lambda) / (2 * StrictMath.pow(lambda, 4));
    }

    double[] criticalPointTerms() {
        return order == 0 ? new double[] {1} : Arrays.copyOf(family.terms().criticalPoint(degree), order + 1);
    }

    double[] densityTerms(double lambda) {
        return order == 0
                ? new double[] {1 - 1 / lambda}
                : Arrays.copyOf(family.terms().density(degree, lambda), order + 1);
    }

    /** N·Var(ρ) in the metastable state: minus the inverse curvature of the rate function. */
    public double variance(double lambda) {
        double inverse = 1 / lambda;
        return inverse + 3 * (2 - inverse) / (3 - inverse) * inverse * inverse * weight(1);
    }

    /** −π*(0), the growth of ln lifetime per site; NaN where the expansion gives no growth. */
    public double lifetimeRate(double lambda) {
        if (lambda <= atOrder(Math.min(order, 1)).criticalPoint()) {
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
