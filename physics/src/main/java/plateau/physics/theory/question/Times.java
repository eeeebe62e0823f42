package plateau.physics.theory.question;

/** The times at which a density is asked for: one, or a whole curve from zero. */
public record Times(double last, boolean curve) {
    private static final int INTERVALS = 200;

    double[] values() {
        return curve ? EvenPoints.of(0, last, INTERVALS) : new double[] {last};
    }
}
