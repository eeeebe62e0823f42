package plateau.physics.theory;

/** The contact process on a large graph of infinite degree, in closed form. */
public record MeanField(double lambda) {
    /** ρ* = 1 − 1/λ, or zero. */
    public double plateau() {
        return lambda > 1 ? (lambda - 1) / lambda : 0;
    }

    /** The solution of dρ/dt = λρ(1 − ρ) − ρ. */
    public double relaxation(double initial, double time) {
        if (initial == 0) {
            return 0;
        }
        double growth = lambda - 1;
        double elapsed = growth == 0 ? time : -StrictMath.expm1(-Math.abs(growth) * time) / Math.abs(growth);
        double damping = StrictMath.exp(-Math.abs(growth) * time);
        return growth > 0
                ? initial / (damping + lambda * initial * elapsed)
                : initial * damping / (1 + lambda * initial * elapsed);
    }

    /**
     * π0(ρ) = −1/λ + (1 − ρ)(1 − ln λ − ln(1 − ρ)). For λ ≤ 1 the maximum is at ρ = 0, and the constant is chosen to
     * make it zero there.
     */
    public double rateFunction(double density) {
        if (lambda <= 1) {
            return density * StrictMath.log(lambda) + fromMaximum(-density);
        }
        return fromMaximum(Math.max(-1, lambda - 1 - lambda * density)) / lambda;
    }

    /** dπ0/dρ = ln λ(1 − ρ), which is also ψ on the escape path. */
    public double slope(double density) {
        return StrictMath.log(lambda * (1 - density));
    }

    /** y − 1 − y ln y, from y − 1. */
    private static double fromMaximum(double excess) {
        return excess == -1 ? -1 : excess - (1 + excess) * StrictMath.log1p(excess);
    }
}
