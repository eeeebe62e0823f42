package plateau.app.campaign;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * Expands ranges in exact decimals, so that 0.1 + 0.2 is 0.3. A range runs from its start towards its end, and holds the
 * end if a step lands on it. A range that cannot be expanded throws an {@link IllegalArgumentException} with a sentence.
 */
final class Range {
    /** Exact for any product that lands on an end as a user writes it, and far beyond a double otherwise. */
    private static final MathContext DIGITS = new MathContext(130);

    private Range() {}

    /** A descending range takes its step with either sign. */
    static List<BigDecimal> arithmetic(BigDecimal from, BigDecimal to, BigDecimal step) {
        if (step.signum() == 0 || (step.signum() < 0 && to.compareTo(from) > 0)) {
            throw new IllegalArgumentException("This step never reaches the end of the range. Give one above 0.");
        }
        checkCount(to.subtract(from).divide(step, 0, RoundingMode.DOWN).abs().doubleValue() + 1);
        BigDecimal stride = to.compareTo(from) < 0 ? step.abs().negate() : step.abs();
        return walk(from, to, value -> value.add(stride));
    }

    /** A descending range multiplies by a factor below 1, and divides by one above. */
    static List<BigDecimal> geometric(BigDecimal from, BigDecimal to, BigDecimal factor) {
        if (from.signum() <= 0 || to.signum() <= 0 || factor.signum() <= 0) {
            throw new IllegalArgumentException("With a factor, from, to and factor must all be above 0.");
        }
        int growth = factor.compareTo(BigDecimal.ONE);
        if (growth == 0 || (growth < 0 && to.compareTo(from) > 0)) {
            throw new IllegalArgumentException("This factor never reaches the end of the range. Give one above 1.");
        }
        if (from.compareTo(to) == 0) {
            return List.of(from);
        }
        checkCount(Math.floor(Math.abs(logRatio(to, from) / logRatio(factor, BigDecimal.ONE))) + 1);
        boolean divides = growth > 0 && to.compareTo(from) < 0;
        return walk(from, to, value -> divides ? value.divide(factor, DIGITS) : value.multiply(factor, DIGITS));
    }

    /** The absolute value of ln(a/b), accurate also where the two are close. */
    private static double logRatio(BigDecimal a, BigDecimal b) {
        return StrictMath.log1p(a.subtract(b).abs().divide(a.min(b), DIGITS).doubleValue());
    }

    private static void checkCount(double count) {
        if (count > Limits.POINTS) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "This range has %.0f points, and the limit is %d. Take larger steps.",
                    count,
                    Limits.POINTS));
        }
    }

    private static List<BigDecimal> walk(BigDecimal from, BigDecimal to, UnaryOperator<BigDecimal> next) {
        int beyond = to.compareTo(from) < 0 ? -1 : 1;
        List<BigDecimal> values = new ArrayList<>();
        for (BigDecimal value = from; value.compareTo(to) != beyond; value = next.apply(value)) {
            values.add(value);
        }
        return values;
    }
}
