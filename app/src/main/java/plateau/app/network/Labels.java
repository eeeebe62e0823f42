package plateau.app.network;

import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.ObjectIntHashMap;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Numbers the labels of an edge list as they appear, and then sorts them: numbers by value, names naturally. */
final class Labels {
    /** Stands for a label that is not a whole number, where those are expected. */
    static final int NOT_A_NUMBER = -1;

    private static final Pattern DECIMAL = Pattern.compile("[+-]?\\d{1,30}(\\.\\d{0,30})?([eE][+-]?\\d{1,2})?");
    private static final int SAFE_DIGITS = 18;

    private final boolean numeric;
    private final LongIntHashMap numbers = new LongIntHashMap();
    private final ObjectIntHashMap<String> names = new ObjectIntHashMap<>();

    Labels(boolean numeric) {
        this.numeric = numeric;
    }

    /** Also as NumPy and R write whole numbers: 3.000e+00, 1e+05. */
    static boolean isWholeNumber(String label) {
        return DECIMAL.matcher(label).matches()
                && new BigDecimal(label).stripTrailingZeros().scale() <= 0;
    }

    /** Equal for two spellings of one label. */
    boolean same(String first, String second) {
        OptionalLong one = numeric ? plainNumber(first) : OptionalLong.empty();
        OptionalLong other = numeric ? plainNumber(second) : OptionalLong.empty();
        if (one.isPresent() && other.isPresent()) {
            return one.getAsLong() == other.getAsLong();
        }
        if (numeric) {
            return isWholeNumber(first)
                    && isWholeNumber(second)
                    && new BigDecimal(first).compareTo(new BigDecimal(second)) == 0;
        }
        return composed(first).equals(composed(second));
    }

    int indexOf(String label) {
        if (!numeric) {
            return indexOfName(composed(label));
        }
        OptionalLong plain = plainNumber(label);
        if (plain.isPresent()) {
            return indexOfNumber(plain.getAsLong());
        }
        if (!isWholeNumber(label)) {
            return NOT_A_NUMBER;
        }
        BigDecimal number = new BigDecimal(label).setScale(0);
        return number.precision() <= SAFE_DIGITS ? indexOfNumber(number.longValue()) : indexOfName(number.toString());
    }

    /** A name that programs write for a missing value, if there is one. */
    Optional<String> placeholder() {
        return Stream.of("NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null", "None")
                .filter(names::containsKey)
                .findFirst();
    }

    int count() {
        return numbers.size() + names.size();
    }

    /** For each index, the place of its label in sorted order. */
    int[] ranks() {
        long[] sortedNumbers = numbers.keys().toArray();
        Arrays.sort(sortedNumbers);
        String[] sortedNames = names.keys().toArray(String.class);
        Arrays.sort(sortedNames, NaturalOrder::compare);
        int[] ranks = new int[count()];
        int rank = 0;
        for (long number : sortedNumbers) {
            ranks[numbers.get(number)] = rank++;
        }
        for (String name : sortedNames) {
            ranks[names.get(name)] = rank++;
        }
        return ranks;
    }

    private int indexOfNumber(long number) {
        int index = numbers.getOrDefault(number, -1);
        if (index < 0) {
            index = count();
            numbers.put(number, index);
        }
        return index;
    }

    private int indexOfName(String name) {
        int index = names.getOrDefault(name, -1);
        if (index < 0) {
            index = count();
            names.put(name, index);
        }
        return index;
    }

    private static String composed(String name) {
        return name.chars().allMatch(symbol -> symbol < 0x300) ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private static OptionalLong plainNumber(String label) {
        long number = 0;
        for (int index = 0; index < label.length(); index++) {
            int digit = label.charAt(index) - '0';
            if (digit < 0 || digit > 9 || index == SAFE_DIGITS) {
                return OptionalLong.empty();
            }
            number = 10 * number + digit;
        }
        return OptionalLong.of(number);
    }
}
