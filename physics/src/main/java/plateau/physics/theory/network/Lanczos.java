package plateau.physics.theory.network;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The largest eigenvalue of a symmetric matrix without negative entries, by the Lanczos method. It starts from the
 * constant vector, which overlaps the leading eigenvector of every component. Negative eigenvalues of the same size,
 * as on a bipartite graph, do not disturb it, and neither do eigenvalues close to the largest.
 */
final class Lanczos {
    private static final double TOLERANCE = 1e-10;
    private static final int MOST_STEPS = 20_000;
    /** Bounds the time to a few seconds for each million entries. */
    private static final long WORK = 2_000_000_000L;

    private static final int STEPS_ALWAYS_ALLOWED = 400;
    private static final int STEPS_BETWEEN_CHECKS = 4;

    /** Where it has not converged after so many steps, an upper bound may show that it is close enough. */
    private static final int STEPS_BEFORE_BOUND = 100;

    private static final double TOLERANCE_OF_BOUND = 5e-8;

    private final SparseMatrix matrix;
    private final double[] diagonal;
    /** The squares of the entries beside the diagonal; the one at k joins the steps k − 1 and k. */
    private final double[] squares;

    private double[] previous;
    private double[] current;

    private Lanczos(SparseMatrix matrix) {
        this.matrix = matrix;
        diagonal = new double[(int) Math.min(MOST_STEPS, Math.max(STEPS_ALWAYS_ALLOWED, WORK / matrix.cost()))];
        squares = new double[diagonal.length + 1];
        previous = new double[matrix.size()];
        current = Vectors.filled(matrix.size(), 1 / Math.sqrt(matrix.size()));
    }

    static Solution largestEigenvalue(SparseMatrix matrix) {
        double bound = Arrays.stream(matrix.rowSums()).max().orElseThrow();
        if (bound == 0) {
            return Solution.exact(0);
        }
        // Scaled so that no square overflows, whatever the unit of the weights.
        Solution scaled = new Lanczos(matrix.map((row, column, value) -> value / bound)).solve();
        return new Solution(bound * scaled.value(), bound * scaled.error());
    }

    /** The estimate only rises. Its error is taken as its rise during the last third of the steps. */
    private Solution solve() {
        int nextCheck = 4 * STEPS_BETWEEN_CHECKS;
        double upper = Double.POSITIVE_INFINITY;
        for (int steps = 1; ; steps++) {
            step(steps - 1);
            if (Math.sqrt(squares[steps]) <= 1e-13 * diagonal[0]) {
                return Solution.exact(estimate(steps));
            }
            if (steps == nextCheck || steps == diagonal.length) {
                double value = estimate(steps);
                double rise = Math.abs(value - estimate(2 * steps / 3));
                if (rise <= TOLERANCE * value || steps == diagonal.length) {
                    return new Solution(value, rise);
                }
                if (steps >= STEPS_BEFORE_BOUND && Double.isInfinite(upper)) {
                    upper = upperBound();
                }
                if (upper - value <= TOLERANCE_OF_BOUND * value) {
                    return new Solution(value, Math.abs(upper - value));
                }
                nextCheck += Math.max(STEPS_BETWEEN_CHECKS, steps / 16);
            }
        }
    }

    /**
     * No eigenvalue exceeds the largest (Mx)ᵢ/xᵢ of a positive vector x. A few powers make that bound tight on a long chain or
     * strip, whose eigenvalues lie so close together that the estimate creeps up for thousands of steps.
     */
    private double upperBound() {
        double[] vector = Vectors.filled(matrix.size(), 1);
        double[] product = new double[vector.length];
        for (int power = 0; power < STEPS_BEFORE_BOUND / 2; power++) {
            Vectors.addMultiple(vector, 1, product);
            matrix.multiply(vector, product);
        }
        return IntStream.range(0, vector.length)
                .mapToDouble(row -> product[row] / vector[row])
                .max()
                .orElseThrow();
    }

    private void step(int k) {
        double[] next = previous;
        double coupling = Math.sqrt(squares[k]);
        for (int row = 0; row < next.length; row++) {
            next[row] = matrix.rowTimes(row, current) - coupling * next[row];
        }
        diagonal[k] = Vectors.dot(next, current);
        Vectors.addMultiple(next, -diagonal[k], current);
        squares[k + 1] = Vectors.dot(next, next);
        Vectors.scale(next, 1 / Math.sqrt(squares[k + 1]));
        previous = current;
        current = next;
    }

    /** The largest eigenvalue of the tridiagonal matrix of the first steps, by bisection. */
    private double estimate(int steps) {
        double low = 0;
        double high = 2;
        while (high - low > 1e-15 * high) {
            double middle = (low + high) / 2;
            if (exceedsAll(middle, steps)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    /** A number exceeds all eigenvalues if it, minus the matrix, has positive pivots only. */
    private boolean exceedsAll(double number, int steps) {
        double pivot = 1;
        for (int k = 0; k < steps && pivot > 0; k++) {
            pivot = number - diagonal[k] - squares[k] / pivot;
        }
        return pivot > 0;
    }
}
