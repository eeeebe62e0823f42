package plateau.physics.result;

/** A value and its standard error. Either is NaN where the data do not give it. */
public record Estimate(double value, double error) {
    public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN);

    /** This value, with the other's error if that is larger. */
    public Estimate withErrorAtLeast(Estimate other) {
        return other.error > error ? new Estimate(value, other.error) : this;
    }
}
