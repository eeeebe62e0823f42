package plateau.physics.result;

import java.util.List;

/** A value and its standard error. Either is NaN where the data do not give it. */
public record Estimate(double value, double error) {
    public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN);

    /** This value, with the other's error if that is larger. */
    public Estimate withErrorAtLeast(Estimate other) {
        return other.error > error ? new Estimate(value, other.error) : this;
    }

    /** Whether a weighted fit can use it. */
    public boolean isUsable() {
        return Double.isFinite(value) && Double.isFinite(error) && error > 0;
    }

    public Estimate logarithm() {
        return new Estimate(StrictMath.log(value), error / value);
    }

    public Estimate exponential() {
        return new Estimate(StrictMath.exp(value), StrictMath.exp(value) * error);
    }

    /** A {@link #mixture} with equal weights. */
    public static Estimate mean(List<Estimate> estimates) {
        return mixture(estimates, estimates.stream().mapToDouble(each -> 1).toArray());
    }

    /** The mean of values that rest on the same data, with an error that covers both their own errors and their spread. */
    public static Estimate mixture(List<Estimate> estimates, double[] weights) {
        double total = 0;
        double sum = 0;
        for (int index = 0; index < weights.length; index++) {
            total += weights[index];
            sum += weights[index] * estimates.get(index).value;
        }
        double squares = 0;
        for (int index = 0; index < weights.length; index++) {
            Estimate each = estimates.get(index);
            double distance = each.value - sum / total;
            squares += weights[index] * (each.error * each.error + distance * distance);
        }
        return new Estimate(sum / total, Math.sqrt(squares / total));
    }
}
