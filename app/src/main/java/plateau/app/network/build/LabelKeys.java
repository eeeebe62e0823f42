package plateau.app.network.build;

import com.carrotsearch.hppc.BitMixer;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * Gives each label a key of 64 bits, by which a large network is looked up quickly.
 *
 * <p>A number is its own key. A name's key is a hash of its stem plus the number at its end, so that n2 comes before
 * n10. Two of N names share a key with odds N²/2⁶⁵. Keys break ties in the numbering of sites, so they must not change.
 */
public final class LabelKeys {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?\\d{1,60}(\\.\\d{0,30})?([eE][+-]?\\d{1,2})?");
    private static final int SAFE_DIGITS = 18;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
    private static final char FIRST_COMBINING_MARK = 0x300;

    private LabelKeys() {}

    /** Also as NumPy and R write whole numbers: 3.000e+00, 1e+05. */
    public static boolean isWholeNumber(String label) {
        return isShortNumber(label)
                || (DECIMAL.matcher(label).matches()
                        && new BigDecimal(label).stripTrailingZeros().scale() <= 0);
    }

    /** Whether a label is nothing but digits, few enough for a long. */
    public static boolean isShortNumber(String label) {
        return !label.isEmpty() && finalDigits(label) == 0;
    }

    /** The value of a label in at most 18 digits without a leading zero, as most are; else negative. */
    static long plainNumber(String label) {
        if (label.isEmpty() || label.length() > SAFE_DIGITS || (label.charAt(0) == '0' && label.length() > 1)) {
            return -1;
        }
        long number = 0;
        for (int index = 0; index < label.length(); index++) {
            int digit = label.charAt(index) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number;
    }

    /** A whole number in plain digits; leading zeros stay. */
    public static String inDigits(String number) {
        return isShortNumber(number)
                ? number
                : new BigDecimal(number).setScale(0).toPlainString();
    }

    /** The key of a label that is a whole number. */
    static long keyOfNumber(String label) {
        if (isShortNumber(label)) {
            return Long.parseLong(label);
        }
        BigDecimal number = new BigDecimal(label).setScale(0);
        return number.precision() <= SAFE_DIGITS ? number.longValue() : keyOfName(number.toString());
    }

    static long keyOfName(String label) {
        String name = composed(label);
        int stem = finalDigits(name);
        // Leading zeros belong to the stem, which keeps n07 and n7 apart.
        while (stem < name.length() - 1 && name.charAt(stem) == '0') {
            stem++;
        }
        long hash = 0;
        for (int index = 0; index < stem; index++) {
            hash = BitMixer.mix64(hash + GOLDEN_RATIO * name.charAt(index));
        }
        return stem == name.length() ? hash : hash + 1 + Long.parseLong(name, stem, name.length(), 10);
    }

    /** Where the digits at the end begin, or as many of them as fit in a long. */
    private static int finalDigits(String label) {
        int start = label.length();
        while (start > Math.max(0, label.length() - SAFE_DIGITS)
                && label.charAt(start - 1) >= '0'
                && label.charAt(start - 1) <= '9') {
            start--;
        }
        return start;
    }

    private static String composed(String name) {
        for (int index = 0; index < name.length(); index++) {
            if (name.charAt(index) >= FIRST_COMBINING_MARK) {
                return Normalizer.normalize(name, Normalizer.Form.NFC);
            }
        }
        return name;
    }
}
