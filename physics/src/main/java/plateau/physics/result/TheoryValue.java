package plateau.physics.result;

import java.util.Locale;

/**
 * What the theory says of one number.
 *
 * @param value NaN where it says nothing useful
 * @param error its uncertainty; NaN where that is not known
 */
public record TheoryValue(double value, double error, Method method) {
    public static final TheoryValue NONE = new TheoryValue(Double.NaN, Double.NaN, Method.NONE);

    /** Where a value comes from. */
    public enum Method {
        NONE,
        EXACT,
        /** The best estimate from all known orders in 1/z. */
        SERIES,
        FIRST_ORDER,
        MEAN_FIELD,
        /** The spectral approximation on a network. */
        SPECTRAL,
        /** An exponent of directed percolation, from the literature. */
        PUBLISHED;

        /** The word for it in result files. */
        public String label() {
            return this == NONE ? "" : name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** {@link #NONE} unless the value is finite. */
    public static TheoryValue of(Estimate estimate, Method method) {
        return Double.isFinite(estimate.value()) ? new TheoryValue(estimate.value(), estimate.error(), method) : NONE;
    }

    public static TheoryValue exact(double value) {
        return of(new Estimate(value, 0), Method.EXACT);
    }

    public Estimate estimate() {
        return new Estimate(value, error);
    }
}
