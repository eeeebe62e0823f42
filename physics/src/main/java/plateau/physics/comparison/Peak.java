package plateau.physics.comparison;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import plateau.physics.stats.LeastSquares;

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
        double[][] rows = new double[top.length][];
        double[] values = new double[top.length];
        for (int row = 0; row < top.length; row++) {
            double x = (densities[top[row]] - centre) / halfWidth;
            double depth = logProbabilities[top[row]] - logProbability;
            double scale = StrictMath.exp(depth / 2);
            rows[row] = new double[] {scale, scale * x, scale * x * x, scale * x * x * x};
            values[row] = scale * depth;
        }
        return LeastSquares.of(rows, values)
                .map(LeastSquares::coefficients)
                .filter(cubic -> Math.abs(maximumOf(cubic)) <= 1)
                .map(cubic -> new Peak(
                        centre + maximumOf(cubic) * halfWidth,
                        logProbability + new PolynomialFunction(cubic).value(maximumOf(cubic))));
    }

    /** The root of the derivative at which the cubic is concave; NaN if there is none. */
    private static double maximumOf(double[] cubic) {
        return cubic[1] / (Math.sqrt(cubic[2] * cubic[2] - 3 * cubic[1] * cubic[3]) - cubic[2]);
    }
}
