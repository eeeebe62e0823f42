package plateau.app.predict;

import java.util.function.DoublePredicate;
import plateau.app.csv.CsvNumber;
import plateau.app.error.Refusal;
import plateau.physics.plan.Labelled;

/** The numbers that a prediction depends on. Lists of them vary in this order, the last one fastest. */
enum NumberOption implements Labelled {
    DIMENSION("D", "a whole number from 1 to 1e9, or inf", value -> isWhole(value, 1) || isInfinite(value)),
    DEGREE("z", "a whole number from 2 to 1e9, or inf", value -> isWhole(value, 2) || isInfinite(value)),
    ORDER("order", "a whole number from 0", value -> isWhole(value, 0)),
    SIZE("size", "a whole number from 2 to 1e9", value -> isWhole(value, 2)),
    LAMBDA("λ", "a number from 1e-6 to 1e6", value -> value >= 1e-6 && value <= 1e6),
    INITIAL("ρ(0)", "0, or a density from 1e-12 to 1", value -> value == 0 || (value >= 1e-12 && value <= 1)),
    PSI("ψ(0)", "a number from -15 to 15", value -> Math.abs(value) <= 15),
    UNTIL("T", "a time above 0 and at most 1e300", value -> value > 0 && value <= 1e300),
    TIME("t", "0, or a time from 1e-12 to 1e300", value -> value == 0 || (value >= 1e-12 && value <= 1e300)),
    DENSITY("ρ", "a density from 0 to 1", value -> value >= 0 && value <= 1);

    private final String symbol;
    private final String expected;

    @SuppressWarnings("ImmutableEnumChecker") // The predicates hold no state.
    private final DoublePredicate valid;

    NumberOption(String symbol, String expected, DoublePredicate valid) {
        this.symbol = symbol;
        this.expected = expected;
        this.valid = valid;
    }

    String option() {
        return "--" + label();
    }

    /** Its name in a figure. */
    String symbol() {
        return symbol;
    }

    /** A value as it is typed. */
    static String text(double value) {
        return isInfinite(value) ? "inf" : CsvNumber.of(value);
    }

    void check(double value, String typed) {
        if (!valid.test(value)) {
            throw refusal(typed);
        }
    }

    Refusal refusal(String typed) {
        return Refusal.badInput(option() + " cannot be '" + typed + "'. Give " + expected + ".");
    }

    private static boolean isWhole(double value, int least) {
        return value >= least && value <= 1e9 && value == Math.rint(value);
    }

    private static boolean isInfinite(double value) {
        return value == Double.POSITIVE_INFINITY;
    }
}
