package plateau.physics.plan;

import java.util.Comparator;
import java.util.regex.Pattern;

/** Sorts names with the numbers in them by value, so that net8 comes before net12, and p0.25 before p0.5. */
public final class NaturalOrder {
    public static final Comparator<String> OF_NAMES =
            Comparator.comparing(NaturalOrder::key).thenComparing(Comparator.naturalOrder());

    private static final Pattern NUMBER = Pattern.compile("0*(\\d+)(\\.\\d+)?");

    private NaturalOrder() {}

    /** Each number gets the length of its whole part in front. Decimals sort rightly as they are. */
    private static String key(String name) {
        return NUMBER.matcher(name)
                .replaceAll(number -> "0" + (char) (0x100 + number.group(1).length()) + "$1$2");
    }
}
