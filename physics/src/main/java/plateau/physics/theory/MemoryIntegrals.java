package plateau.physics.theory;

/**
 * The integrals of the memory kernel over the past (I1) and the future (I2) of a point ρ of the mean-field escape
 * path. The lag τ, scaled so that the kernel is e^(−τ), removes their singular ends. With s = exp(−τρ₀/2), where
 * ρ₀ = 1 − 1/λ:
 *
 * <pre>
 * I1 = (ρ/2)  ∫ dτ e^(−τ) (1/q + λρ/q²)        q = s + (1 − s)ρ/ρ₀
 * I2 = (ρ₀/2) ∫ dτ e^(−τ) m (1 + (λ − 1)m)     m = (ρ₀ − ρ)/(ρ₀ − ρ + sρ)
 * </pre>
 */
final class MemoryIntegrals {
    /** The integrands fall at least as fast as e^(−τ/2). */
    private static final Quadrature LAGS = new Quadrature(0, 2, 6, 14, 26, 42, 64);

    private static final double[] WEIGHTS = LAGS.weightsWith(lag -> StrictMath.exp(-lag));

    private final double lambda;
    private final double plateau;
    private final double[] kept;
    private final double[] lost;

    /** For λ > 1. */
    MemoryIntegrals(double lambda) {
        this.lambda = lambda;
        double density = (lambda - 1) / lambda;
        plateau = density;
        kept = LAGS.sample(lag -> StrictMath.exp(-lag * density / 2));
        lost = LAGS.sample(lag -> -StrictMath.expm1(-lag * density / 2) / density);
    }

    /** I1. */
    double past(double density) {
        return density / 2 * scaledPast(density);
    }

    /** I2, for densities below the plateau. */
    double future(double density) {
        return (plateau - density) * scaledFuture(density);
    }

    /**
     * The term in 1/z of ψ as a function of φ on the escape path, from the conservation of energy. It is the slope of
     * π1 plus (2/λ²)·I2·dI1/dρ, because the memory carries action of its own.
     */
    double firstOrderField(double density) {
        double change = scaledPast(density) - 1 - lambda * density;
        return firstOrderSlope(density) + 2 * scaledFuture(density) * change / (lambda * lambda);
    }

    /** dπ1/dρ = −2(1 − ρ)·I1/(λρ), which is finite at ρ = 0. */
    double firstOrderSlope(double density) {
        return -(1 - density) / lambda * scaledPast(density);
    }

    private double scaledFuture(double density) {
        double sum = 0;
        for (int i = 0; i < WEIGHTS.length; i++) {
            double inverse = 1 / (plateau - density + kept[i] * density);
            sum += WEIGHTS[i] * inverse * (1 + (lambda - 1) * (plateau - density) * inverse);
        }
        return plateau / 2 * sum;
    }

    private double scaledPast(double density) {
        double sum = 0;
        for (int i = 0; i < WEIGHTS.length; i++) {
            double inverse = 1 / (kept[i] + lost[i] * density);
            sum += WEIGHTS[i] * inverse * (1 + lambda * density * inverse);
        }
        return sum;
    }
}
