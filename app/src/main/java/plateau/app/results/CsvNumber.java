package plateau.app.results;

import java.math.BigDecimal;
import java.util.stream.IntStream;

/** Numbers to twelve significant digits, in the same characters on every machine and release of Java. */
public final class CsvNumber {
    private static final int DIGITS = 12;
    private static final int LARGEST_POWER = 300;
    private static final double[] POWERS = IntStream.rangeClosed(0, LARGEST_POWER)
            .mapToDouble(exponent -> Double.parseDouble("1e" + exponent))
            .toArray();

    private CsvNumber() {}

    /** The number without trailing zeros, or nothing if it is not finite. */
    public static String of(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        if (value == 0) {
            return "0";
        }
        // Scaling in doubles is as reproducible as exact decimal rounding, and many times faster.
        int scale = DIGITS - 1 - (int) Math.floor(StrictMath.log10(Math.abs(value)));
        long digits = (long) Math.rint(shifted(value, scale));
        while (digits % 10 == 0) {
            digits /= 10;
            scale--;
        }
        BigDecimal rounded = BigDecimal.valueOf(digits, scale);
        int exponent = rounded.precision() - scale - 1;
        return exponent >= -4 && exponent < DIGITS
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static double shifted(double value, int places) {
        if (places > LARGEST_POWER) {
            return value * POWERS[LARGEST_POWER] * POWERS[places - LARGEST_POWER];
        }
        return places < 0 ? value / POWERS[-places] : value * POWERS[places];
    }
}
