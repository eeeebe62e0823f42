package plateau.physics.theory;

/**
 * The function W(φ, ψ) of the mean-field paths, with the death rate a = φ and the birth rate b = λφ(1 − φ). Paths obey
 * dφ/dt = −∂W/∂ψ and dψ/dt = ∂W/∂φ, conserve the energy W, and have the action ∫(ψ·dφ/dt + W) dt.
 */
public enum Hamiltonian {
    /** W = a(e^ψ − 1) + b(e^−ψ − 1). */
    EXACT,
    /** W to second order in ψ, which makes the noise Gaussian: W = (a − b)ψ + (a + b)ψ²/2. */
    LANGEVIN;

    /** e^ψ − 1, or its approximation. */
    private double jump(double psi) {
        return this == EXACT ? StrictMath.expm1(psi) : psi + psi * psi / 2;
    }

    private double jumpSlope(double psi) {
        return this == EXACT ? StrictMath.exp(psi) : 1 + psi;
    }

    public double energy(double lambda, double phi, double psi) {
        return phi * (jump(psi) + lambda * (1 - phi) * jump(-psi));
    }

    double phiRate(double lambda, double phi, double psi) {
        return phi * (lambda * (1 - phi) * jumpSlope(-psi) - jumpSlope(psi));
    }

    double psiRate(double lambda, double phi, double psi) {
        return jump(psi) + lambda * (1 - 2 * phi) * jump(-psi);
    }
}
