package plateau.app.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import plateau.physics.result.Estimate;

/** Writes numbers as physicists do: 0.47328(12) is 0.47328 with a standard error of 0.00012. */
public final class Notation {
    private static final MathContext ERROR_DIGITS = new MathContext(2);
    private static final MathContext VALUE_DIGITS = new MathContext(7);
    private static final String UNKNOWN = "-";

    private Notation() {}

    /** The value to the second digit of its error, with those two digits in brackets. */
    public static String of(Estimate estimate) {
        if (!Double.isFinite(estimate.value()) || !Double.isFinite(estimate.error()) || estimate.error() <= 0) {
            return of(estimate.value());
        }
        BigDecimal error = new BigDecimal(estimate.error()).round(ERROR_DIGITS);
        int decimals = 1 - exponent(error);
        BigDecimal value = new BigDecimal(estimate.value()).setScale(decimals, RoundingMode.HALF_EVEN);
        int exponent = exponent(value.abs().max(error));
        if (decimals >= 0 && exponent >= -4) {
            return bracketed(value, error);
        }
        return bracketed(value.scaleByPowerOfTen(-exponent), error.scaleByPowerOfTen(-exponent)) + "e" + exponent;
    }

    /** A number without an error, to seven digits. */
    static String of(double value) {
        if (!Double.isFinite(value)) {
            return UNKNOWN;
        }
        BigDecimal rounded = new BigDecimal(value).round(VALUE_DIGITS).stripTrailingZeros();
        int exponent = exponent(rounded);
        return exponent >= -4 && exponent < VALUE_DIGITS.getPrecision()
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
