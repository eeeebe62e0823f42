package plateau.app.csv;

import java.util.stream.IntStream;

/** Numbers to twelve significant digits, in the same characters on every machine and release of Java. */
public final class CsvNumber {
    private static final int DIGITS = 12;
    private static final int SMALLEST_PLAIN = -4;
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
        double size = Math.abs(value);
        int scale = DIGITS - 1 - (int) Math.floor(StrictMath.log10(size));
        String digits = Long.toString((long) Math.rint(shifted(size, scale)));
        int significant = digits.length();
        while (digits.charAt(significant - 1) == '0') {
            significant--;
        }
        String text = layOut(digits.substring(0, significant), digits.length() - 1 - scale);
        return value < 0 ? "-" + text : text;
    }

    /** The number whose first digit stands for the given power of ten. */
    private static String layOut(String digits, int exponent) {
        if (exponent < SMALLEST_PLAIN || exponent >= DIGITS) {
            return layOut(digits, 0) + "e" + exponent;
        }
        if (exponent < 0) {
            return "0." + "0".repeat(-exponent - 1) + digits;
        }
        int whole = exponent + 1;
        return whole < digits.length()
                ? digits.substring(0, whole) + "." + digits.substring(whole)
                : digits + "0".repeat(whole - digits.length());
    }

    private static double shifted(double value, int places) {
        if (places > LARGEST_POWER) {
            return value * POWERS[LARGEST_POWER] * POWERS[places - LARGEST_POWER];
        }
        return places < 0 ? value / POWERS[-places] : value * POWERS[places];
    }
}
