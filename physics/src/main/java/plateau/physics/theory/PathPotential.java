package plateau.physics.theory;

/**
 * The mean-field paths, seen as motion in the potential V(φ) = −(√a − √b)², with a = φ and b = λφ(1 − φ). A path of
 * energy E keeps to V ≤ E, turns where V = E, and has
 *
 * <pre>
 * ψ = ½ ln(b/a) ∓ arcosh(1 + (E − V)/(2√(ab)))        − while φ rises, + while it falls
 * </pre>
 *
 * <p>V has its hilltops, of height zero, at φ = 0 and on the plateau.
 */
record PathPotential(double lambda) {
    double plateau() {
        return new MeanField(lambda).plateau();
    }

    double at(double phi) {
        double gap = 1 - Math.sqrt(lambda * (1 - phi));
        return -phi * gap * gap;
    }

    /** The arcosh term of ψ. */
    double momentum(double phi, double energy) {
        double geometricMean = Math.max(phi * Math.sqrt(lambda * (1 - phi)), 1e-100);
        double excess = Math.max(0, energy - at(phi)) / (2 * geometricMean);
        return StrictMath.log1p(excess + Math.sqrt(excess) * Math.sqrt(excess + 2));
    }

    double psi(double phi, double energy, boolean rising) {
        double momentum = momentum(phi, energy);
        return new MeanField(lambda).slope(phi) / 2 + (rising ? -momentum : momentum);
    }
}
