package plateau.physics.theory.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/**
 * Solves the stationary state order by order in e = 1/z, in exact fractions.
 *
 * <p>The joint cumulant k(A) of the occupations of a set of sites is of order e^m, where m bonds are needed to connect
 * A. In its {@link CumulantEquation equation} at one order, the terms in its own coefficient add up to −|A|·k(A). The
 * others are of lower order, or belong to sets that need more bonds, so the recursion ends. For a single site the
 * equation is ρ(1 − u − ρ) = k(two neighbours), with u = 1/λ.
 */
public final class CumulantHierarchy {
    /** The order up to which sets fit into a {@link SiteShape}. */
    public static final int HIGHEST_ORDER = SiteShape.MOST_SITES - 1;

    private final SeriesGraph graph;
    private final Map<SiteShape, Cumulant> cumulants = new HashMap<>();

    public CumulantHierarchy(SeriesGraph graph) {
        this.graph = graph;
    }

    /** The term of ρ* in 1/z^order, as the coefficients of 1, 1/λ, 1/λ² and so on. */
    public List<BigFraction> density(int order) {
        if (order > HIGHEST_ORDER) {
            throw new IllegalArgumentException("the generator reaches order " + HIGHEST_ORDER + " at most");
        }
        return cumulant(SiteShape.SINGLE_SITE).coefficient(order).coefficients();
    }

    /** The number of shapes met so far. */
    public int shapes() {
        return cumulants.size();
    }

    SeriesGraph graph() {
        return graph;
    }

    Cumulant cumulant(SiteShape shape) {
        return cumulants.computeIfAbsent(shape, Cumulant::new);
    }

    /** The coefficient of e^order in a product. */
    private static Polynomial product(List<Cumulant> factors, int order) {
        Cumulant last = factors.get(factors.size() - 1);
        if (factors.size() == 1) {
            return last.coefficient(order);
        }
        List<Cumulant> others = factors.subList(0, factors.size() - 1);
        int lowest = others.stream().mapToInt(Cumulant::lowestOrder).sum();
        if (lowest + last.lowestOrder() == order) {
            return product(others, lowest).times(last.coefficient(last.lowestOrder()));
        }
        Polynomial.Sum sum = new Polynomial.Sum();
        for (int inOthers = lowest; inOthers <= order - last.lowestOrder(); inOthers++) {
            sum.add(1, product(others, inOthers).times(last.coefficient(order - inOthers)));
        }
        return sum.total();
    }

    /** The series of one shape's cumulant, as far as it has been needed. */
    final class Cumulant {
        private final SiteShape shape;
        private final int lowestOrder;
        private final int number = cumulants.size();
        private final List<Polynomial> coefficients = new ArrayList<>(1);

        private Cumulant(SiteShape shape) {
            this.shape = shape;
            lowestOrder = shape.leastBonds();
        }

        SiteShape shape() {
            return shape;
        }

        /** Below this order all coefficients vanish. */
        int lowestOrder() {
            return lowestOrder;
        }

        /** Sorts small shapes first, and equal ones together. */
        long rank() {
            return ((long) lowestOrder << 32) + number;
        }

        Polynomial coefficient(int order) {
            while (lowestOrder + coefficients.size() <= order) {
                // While it is unknown it counts as zero, which leaves its own terms out of its equation.
                int index = coefficients.size();
                coefficients.add(Polynomial.ZERO);
                coefficients.set(index, shape.size() == 1 ? solveDensity(index) : solve(lowestOrder + index));
            }
            return order < lowestOrder ? Polynomial.ZERO : coefficients.get(order - lowestOrder);
        }

        private Polynomial solve(int order) {
            Polynomial.Sum sum = new Polynomial.Sum();
            CumulantEquation.terms(CumulantHierarchy.this, this, order).forEach((term, multiple) -> {
                if (multiple != 0) {
                    sum.add(multiple, product(term.factors(), term.order()));
                }
            });
            return sum.over(shape.size());
        }

        private Polynomial solveDensity(int order) {
            if (order == 0) {
                return Polynomial.ONE_MINUS_U;
            }
            Polynomial.Sum sum = new Polynomial.Sum();
            sum.add(-1, cumulant(SiteShape.NEIGHBOURS).coefficient(order));
            sum.add(-1, product(List.of(this, this), order));
            return sum.over(1).overOneMinusU();
        }
    }
}
