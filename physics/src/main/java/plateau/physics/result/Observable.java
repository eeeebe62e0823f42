package plateau.physics.result;

/**
 * One row of summary.csv.
 *
 * @param theory the prediction, or NaN where there is none
 */
public record Observable(String name, Estimate estimate, double theory) {
    public Observable(String name, Estimate estimate) {
        this(name, estimate, Double.NaN);
    }
}
