package plateau.physics.result;

/** A value and its standard error. Either is NaN where the data do not give it. */
public record Estimate(double value, double error) {
    public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN);
}
