package plateau.physics.comparison;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;

/**
 * The maximum of a histogram. Its highest row is noisy and sits on a grid, so a cubic is fitted to ln P over the top,
 * with the weights P. Where the fit has no maximum inside the top, the highest row stands in.
 */
record Peak(double density, double logProbability) {
    /** How far down ln P the top reaches: two standard deviations of a Gaussian. */
    private static final double DEPTH = 2;

    private static final int TERMS = 4;

    /** For ascending densities. */
    static Peak of(double[] densities, double[] logProbabilities) {
        int[] seen = IntStream.range(0, densities.length)
                .filter(row -> Double.isFinite(logProbabilities[row]))
                .toArray();
        if (seen.length == 0) {
            return new Peak(Double.NaN, Double.NaN);
        }
        int highest = IntStream.of(seen)
                .reduce((best, row) -> logProbabilities[row] > logProbabilities[best] ? row : best)
                .orElseThrow();
        Peak row = new Peak(densities[highest], logProbabilities[highest]);
        int[] top = IntStream.of(seen)
                .filter(each -> logProbabilities[each] > row.logProbability - DEPTH)
                .toArray();
        return top.length < TERMS
                ? row
                : row.refine(densities, logProbabilities, top).orElse(row);
    }

    private Optional<Peak> refine(double[] densities, double[] logProbabilities, int[] top) {
        double halfWidth = (densities[top[top.length - 1]] - densities[top[0]]) / 2;
        double centre = densities[top[0]] + halfWidth;
        double[][] normal = new double[TERMS][TERMS];
        double[] projections = new double[TERMS];
        for (int row : top) {
            accumulate(normal, projections, (densities[row] - centre) / halfWidth, logProbabilities[row]);
        }
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(normal)).getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        double[] cubic = solver.solve(new ArrayRealVector(projections)).toArray();
        double x = maximumOf(cubic);
        return Math.abs(x) <= 1
                ? Optional.of(new Peak(centre + x * halfWidth, logProbability + new PolynomialFunction(cubic).value(x)))
                : Optional.empty();
    }

    private void accumulate(double[][] normal, double[] projections, double x, double height) {
        double depth = height - logProbability;
        double weight = StrictMath.exp(depth);
        double[] powers = {1, x, x * x, x * x * x};
        for (int i = 0; i < TERMS; i++) {
            projections[i] += weight * powers[i] * depth;
            for (int j = 0; j < TERMS; j++) {
                normal[i][j] += weight * powers[i] * powers[j];
            }
        }
    }

    /** The root of the derivative at which the cubic is concave; NaN if there is none. */
    private static double maximumOf(double[] cubic) {
        return cubic[1] / (Math.sqrt(cubic[2] * cubic[2] - 3 * cubic[1] * cubic[3]) - cubic[2]);
    }
}
