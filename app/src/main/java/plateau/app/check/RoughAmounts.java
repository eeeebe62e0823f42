package plateau.app.check;

import java.math.BigDecimal;
import java.math.MathContext;

/** Estimates in two digits and a fitting unit. */
final class RoughAmounts {
    private static final MathContext TWO_DIGITS = new MathContext(2);
    private static final double MINUTE = 60;
    private static final double HOUR = 60 * MINUTE;
    private static final double DAY = 24 * HOUR;
    private static final double YEAR = 365.25 * DAY;

    private RoughAmounts() {}

    static String seconds(double seconds) {
        if (seconds < 0.1) {
            return "< 0.1 s";
        }
        if (seconds < 100) {
            return of(seconds, "s");
        }
        if (seconds < 100 * MINUTE) {
            return of(seconds / MINUTE, "min");
        }
        if (seconds < 2 * DAY) {
            return of(seconds / HOUR, "h");
        }
        if (seconds < 2 * YEAR) {
            return of(seconds / DAY, "days");
        }
        return seconds < 1e6 * YEAR ? of(seconds / YEAR, "years") : "millions of years";
    }

    static String bytes(long bytes) {
        if (bytes < 1_000_000) {
            return "< 1 MB";
        }
        return bytes < 1_000_000_000 ? of((double) bytes / 1e6, "MB") : of((double) bytes / 1e9, "GB");
    }

    private static String of(double amount, String unit) {
        return new BigDecimal(amount, TWO_DIGITS).stripTrailingZeros().toPlainString() + " " + unit;
    }
}
