package plateau.app.network.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What the usual words in a header say about their columns. */
final class ColumnNames {
    private static final Pattern NOT_A_LETTER = Pattern.compile("\\P{L}");
    private static final Pattern SITE = Pattern.compile(
            "(source|target|from|to|src|dst|dest|destination|origin|start|end|head|tail|sender|receiver|ego|alter)"
                    + "(node|vertex|site)?(id|name)?|(node|vertex|site|id)[abijuv]?|[ijuv]");
    private static final Pattern TIME =
            Pattern.compile("ts?|(unix|date)?time(stamp|step|s|sec)?|date|day|year|frame|step|epoch");
    private static final Pattern WEIGHT = Pattern.compile("wt?|(edge)?weights?|value|strength|count|freq(uency)?");
    private static final Pattern ROW_NUMBER = Pattern.compile("x|(edge|row)?(id|index|idx|no|number)|row|edge");

    /** Words for the start of an edge, each with the words for its end. */
    private static final Map<String, Set<String>> ENDS = Map.of(
            "source", Set.of("target", "destination", "dest"),
            "src", Set.of("dst", "dest", "tgt", "trg", "target"),
            "from", Set.of("to"),
            "origin", Set.of("destination", "dest"),
            "sender", Set.of("receiver", "recipient"),
            "ego", Set.of("alter"),
            "i", Set.of("j"),
            "u", Set.of("v"));

    private static final List<String> PAIRED_SUFFIXES = List.of("12", "01", "ab", "ij", "uv");

    /** The columns of an edge's two ends, counted from 0. */
    record Ends(int from, int to) {}

    private ColumnNames() {}

    /** The letters of a name, in lower case. */
    static String stem(String name) {
        return NOT_A_LETTER.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    static boolean isSite(String name) {
        return SITE.matcher(stem(name)).matches();
    }

    static boolean isTime(String name) {
        return TIME.matcher(stem(name)).matches();
    }

    static boolean isWeight(String name) {
        return WEIGHT.matcher(stem(name)).matches();
    }

    /** As pandas and R head the column of their row numbers. */
    static boolean isBlank(String name) {
        return name.isEmpty() || name.startsWith("Unnamed: ");
    }

    /** Whether a column can be dropped without asking, since it surely holds no weights. */
    static boolean isDispensable(String name) {
        return isBlank(name) || isTime(name) || ROW_NUMBER.matcher(stem(name)).matches();
    }

    /** The first two columns whose names belong together, such as source and target, or person1 and person2. */
    static Optional<Ends> ends(List<String> header) {
        List<String> names = header.stream().limit(ColumnStats.MOST_COMPARED).toList();
        for (int first = 0; first < names.size(); first++) {
            for (int second = first + 1; second < names.size(); second++) {
                if (leadsTo(names.get(first), names.get(second))
                        || (areNumbered(names.get(first), names.get(second)) && !goesOn(names.get(second), names))) {
                    return Optional.of(new Ends(first, second));
                }
                if (leadsTo(names.get(second), names.get(first))) {
                    return Optional.of(new Ends(second, first));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether a numbered name has a successor, as in V1, V2, V3. */
    private static boolean goesOn(String name, List<String> names) {
        int last = name.length() - 1;
        return names.contains(name.substring(0, last) + (char) (name.charAt(last) + 1)) && !name.matches("(?i).*[jv]");
    }

    private static boolean leadsTo(String start, String end) {
        return ENDS.getOrDefault(role(start), Set.of()).contains(role(end));
    }

    private static String role(String name) {
        return stem(name).replaceFirst("(?<=.)(node|vertex|site)?(id|name)?$", "");
    }

    /** Whether two names differ only in a last letter or digit that counts them. */
    static boolean areNumbered(String one, String other) {
        int last = one.length() - 1;
        if (stem(one).isEmpty() || other.length() != one.length() || !one.regionMatches(true, 0, other, 0, last)) {
            return false;
        }
        return PAIRED_SUFFIXES.contains((one.substring(last) + other.substring(last)).toLowerCase(Locale.ROOT));
    }
}
