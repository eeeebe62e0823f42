package plateau.physics.theory.network;

import plateau.physics.graph.Components;
import plateau.physics.graph.Network;

/**
 * The threshold of the pair approximation. Let j fill i at the rate a, and i fill j at the rate c. At low density both
 * are occupied with the chance (aρⱼ + cρᵢ)/(2 + a + c), so a stationary state has
 *
 * <pre>
 * ρᵢ·(1 + Σⱼ ac/(2 + a + c)) = Σⱼ ρⱼ·a(2 + c)/(2 + a + c)
 * </pre>
 *
 * <p>Dividing by the bracket on the left gives ρ = Kρ. The threshold is the λ at which the largest eigenvalue of K is 1.
 */
final class PairThreshold {
    private static final double TOLERANCE = 1e-9;
    /** The search ends at this multiple of its start. Two sites alone never have a threshold. */
    private static final double FARTHEST = 1e6;

    private static final int MOST_TRIALS = 60;

    private final SparseMatrix forwards;
    private final SparseMatrix backwards;
    private final Components strong;
    /** Whether K(i, j)/K(j, i) is a ratio x(i)/x(j). Then K has the eigenvalues of the symmetric √(K(i, j)·K(j, i)). */
    private final boolean reversible;

    /** @param bySource whether an edge's rate is its weight times a factor of its source */
    PairThreshold(Network network, SparseMatrix rates, boolean bySource) {
        forwards = rates;
        backwards = bySource || network.isDirected() ? rates.mirrored() : rates;
        strong = Components.strong(network);
        reversible = !network.isDirected() && !(bySource && network.isWeighted());
    }

    /** 1/λ and 1 minus the inverse of the eigenvalue. On a regular graph, the second is nearly linear in the first. */
    private record Trial(double x, double y, double error) {}

    /** The secant method, kept within the bracket found so far. */
    Solution above(double lowerBound) {
        Trial last = trial(1 / lowerBound);
        double inactive = 2 * last.x();
        double active = 0;
        double slope = -lowerBound;
        for (int trials = 1; ; trials++) {
            inactive = last.y() < 0 ? last.x() : inactive;
            active = last.y() < 0 ? active : last.x();
            double x = last.x() - last.y() / slope;
            double blur = last.error() / Math.abs(slope);
            double change = Math.abs(x - last.x());
            if (change <= TOLERANCE * x + (trials > 2 ? blur : 0) || trials == MOST_TRIALS) {
                return new Solution(1 / x, (change + blur) / x / x);
            }
            if (inactive * lowerBound < 1 / FARTHEST) {
                return Solution.exact(Double.POSITIVE_INFINITY);
            }
            boolean inside = x > Math.max(active, inactive / 16) && x < inactive;
            double fallback = active == 0 ? inactive / 16 : Math.sqrt(active) * Math.sqrt(inactive);
            Trial next = trial(inside ? x : fallback);
            slope = (next.y() - last.y()) / (next.x() - last.x());
            last = next;
        }
    }

    private Trial trial(double x) {
        Solution largest = largestEigenvalue(1 / x);
        return new Trial(x, 1 - 1 / largest.value(), largest.error() / largest.value() / largest.value());
    }

    private Solution largestEigenvalue(double lambda) {
        double[] lost = forwards.combine(backwards, (a, c) -> lost(lambda * a, lambda * c))
                .rowSums();
        if (!reversible) {
            SparseMatrix gains = forwards.combine(backwards, (a, c) -> gained(lambda * a, lambda * c));
            return PerronRoot.of(gains.map((i, j, gain) -> gain / (1 + lost[i])), strong);
        }
        SparseMatrix squares =
                forwards.combine(backwards, (a, c) -> gained(lambda * a, lambda * c) * gained(lambda * c, lambda * a));
        return Lanczos.largestEigenvalue(
                squares.map((i, j, square) -> Math.sqrt(square / ((1 + lost[i]) * (1 + lost[j])))));
    }

    private static double lost(double a, double c) {
        return a * c / (2 + a + c);
    }

    private static double gained(double a, double c) {
        return a * (2 + c) / (2 + a + c);
    }
}
