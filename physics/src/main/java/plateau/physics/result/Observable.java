package plateau.physics.result;

/** One row of summary.csv. */
public record Observable(String name, Estimate estimate, TheoryValue prediction) {
    public Observable(String name, Estimate estimate) {
        this(name, estimate, TheoryValue.NONE);
    }

    /** The predicted value, or NaN where there is none. */
    public double theory() {
        return prediction.value();
    }
}
