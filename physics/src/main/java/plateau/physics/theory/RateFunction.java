package plateau.physics.theory;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The stationary rate function π* = π0 + π1/z, for λ > 1: a density ρ has the probability exp(N·π*(ρ)).
 *
 * <pre>
 * π1(ρ) = (2/λ²) ∫[1..λ(1 − ρ)] dx x/(λ − x) · I1(x)
 * </pre>
 *
 * <p>This differs from the paper's parametric curve at order 1/z²: its maximum lies about 1/(2λ³z²) above zero.
 *
 * <p>π1 is tabulated once, so that a long histogram costs a cubic a row. The table runs over √ρ, which smooths the
 * weak singularity at ρ = 0, and is good to 1e-10.
 */
public final class RateFunction {
    private static final int INTERVALS = 256;
    private static final double STEP = 1.0 / INTERVALS;

    private final MeanField meanField;
    private final MemoryIntegrals memory;
    private final double[] values = new double[INTERVALS + 1];
    private final double[] slopes = new double[INTERVALS + 1];
    private final double origin;

    public RateFunction(double lambda) {
        if (!(lambda > 1)) {
            throw new IllegalArgumentException("no metastable state at lambda = " + lambda);
        }
        meanField = new MeanField(lambda);
        memory = new MemoryIntegrals(lambda);
        for (int i = 1; i <= INTERVALS; i++) {
            slopes[i] = slopeInRoot(i * STEP);
            double simpson = slopes[i - 1] + 4 * slopeInRoot((i - 0.5) * STEP) + slopes[i];
            values[i] = values[i - 1] + simpson * STEP / 6;
        }
        origin = interpolate(meanField.plateau());
    }

    /** π*(ρ), to the order of the expansion. */
    public double at(double density, Expansion expansion) {
        return meanField.rateFunction(density) + firstOrder(density) * expansion.weight(1);
    }

    /** π1(ρ). */
    public double firstOrder(double density) {
        return interpolate(density) - origin;
    }

    /** The density at which the truncated π* is largest, or NaN if it falls from ρ = 0 on. */
    public double peak(Expansion expansion) {
        double weight = expansion.weight(1);
        if (weight == 0) {
            return meanField.plateau();
        }
        UnivariateFunction slope = density -> meanField.slope(density) + memory.firstOrderSlope(density) * weight;
        if (slope.value(0) <= 0) {
            return Double.NaN;
        }
        return new BrentSolver(1e-14).solve(200, slope, 0, Math.min((1 + meanField.plateau()) / 2, Math.nextDown(1.0)));
    }

    private double slopeInRoot(double root) {
        return 2 * root * memory.firstOrderSlope(root * root);
    }

    /** Cubic Hermite interpolation. */
    private double interpolate(double density) {
        double position = Math.sqrt(density) * INTERVALS;
        int i = Math.min((int) position, INTERVALS - 1);
        double x = position - i;
        double rise = values[i + 1] - values[i];
        double bend = (1 - x) * (slopes[i] * STEP - rise) - x * (slopes[i + 1] * STEP - rise);
        return values[i] + x * (rise + (1 - x) * bend);
    }
}
