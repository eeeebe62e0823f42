package plateau.app.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.SlopeWindow;

/** Writes numbers as physicists do: 0.47328(12) is 0.47328 with a standard error of 0.00012. */
public final class Notation {
    private static final MathContext ERROR_DIGITS = new MathContext(2);
    private static final int VALUE_DIGITS = 7;
    private static final int ROUGH_DIGITS = 3;
    private static final int LABEL_DIGITS = 4;
    private static final int LONGEST_LABEL = 8;
    private static final int MOST_DIGITS = 15;
    private static final int SMALLEST_PLAIN = -6;
    private static final String UNKNOWN = "-";

    private Notation() {}

    /** The value to the second digit of its error, with those two digits in brackets. */
    public static String of(Estimate estimate) {
        return written(estimate, Notation::bracketed, "%se%d");
    }

    /** As {@link #of}, with the error written out after a sign such as ±. */
    static String spelledOut(Estimate estimate, String sign) {
        return written(
                estimate,
                (value, error) -> value.toPlainString()
                        + sign
                        + error.setScale(value.scale(), RoundingMode.HALF_EVEN).toPlainString(),
                "(%s)e%d");
    }

    private static String written(
            Estimate estimate, BiFunction<BigDecimal, BigDecimal, String> pair, String scientific) {
        if (!Double.isFinite(estimate.value()) || !Double.isFinite(estimate.error()) || estimate.error() <= 0) {
            return rounded(estimate.value(), VALUE_DIGITS);
        }
        BigDecimal error = new BigDecimal(estimate.error()).round(ERROR_DIGITS);
        int decimals = 1 - exponent(error);
        BigDecimal value = new BigDecimal(estimate.value()).setScale(decimals, RoundingMode.HALF_EVEN);
        int exponent = exponent(value.abs().max(error));
        if (decimals >= 0 && exponent >= SMALLEST_PLAIN) {
            return pair.apply(value, error);
        }
        return String.format(
                Locale.ROOT,
                scientific,
                pair.apply(value.scaleByPowerOfTen(-exponent), error.scaleByPowerOfTen(-exponent)),
                exponent);
    }

    /** Such as "t = 16 to 128". */
    static String of(SlopeWindow window) {
        return "t = " + rounded(window.from(), VALUE_DIGITS) + " to " + rounded(window.to(), VALUE_DIGITS);
    }

    /** A user's text, cut off after so many characters. */
    static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest)) + "...";
    }

    /** A number to three digits. */
    static String rough(double value) {
        return rounded(value, ROUGH_DIGITS);
    }

    /** A number without an error, to seven digits, or to more if the estimate beside it has more. */
    static String beside(double value, Estimate estimate) {
        double resolved = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(estimate.error())) + 2;
        return rounded(value, resolved > VALUE_DIGITS && resolved <= MOST_DIGITS ? (int) resolved : VALUE_DIGITS);
    }

    /**
     * A parameter in a legend. One of up to eight digits stands as it was typed. A longer one, such as 1.66666666667, is
     * rounded to four digits, or to as many as tell it from the other values.
     */
    public static String label(double value, double[] others) {
        String typed = Point.decimal(value);
        if (value == Math.rint(value) || new BigDecimal(typed).precision() <= LONGEST_LABEL) {
            return typed;
        }
        return IntStream.rangeClosed(LABEL_DIGITS, MOST_DIGITS)
                .filter(digits -> Arrays.stream(others)
                        .noneMatch(other ->
                                other != value && rounded(other, digits).equals(rounded(value, digits))))
                .mapToObj(digits -> rounded(value, digits))
                .findFirst()
                .orElse(typed);
    }

    private static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return UNKNOWN;
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = exponent(rounded);
        return exponent >= SMALLEST_PLAIN && exponent < digits
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** An error that straddles the decimal point keeps it: 12.3(1.5). */
    private static String bracketed(BigDecimal value, BigDecimal error) {
        BigDecimal digits = error.setScale(value.scale(), RoundingMode.HALF_EVEN);
        String shown = exponent(digits) >= 0
                ? digits.toPlainString()
                : digits.unscaledValue().toString();
        return value.toPlainString() + "(" + shown + ")";
    }

    private static int exponent(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }
}
