package plateau.physics.theory.network;

/**
 * The result of an iteration whose work is bounded.
 *
 * @param error how far the value may lie from the exact solution of the same equation
 */
public record Solution(double value, double error) {
    private static final double RELATIVE = 1e-6;
    private static final double ABSOLUTE = 1e-12;

    static Solution exact(double value) {
        return new Solution(value, 0);
    }

    /** Whether the value is good to six digits. */
    public boolean isConverged() {
        return error <= RELATIVE * value + ABSOLUTE;
    }
}
