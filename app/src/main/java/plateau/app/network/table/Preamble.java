package plateau.app.network.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plateau.app.network.build.Direction;

/** The comments and skipped lines above a table, in which KONECT and SNAP describe their networks. */
record Preamble(List<String> lines) {
    private static final Pattern KONECT = Pattern.compile("\\s*+%\\s*+(sym|asym|bip)(\\s++\\w++)?\\s*+");
    private static final Pattern KONECT_SIZES =
            Pattern.compile("\\s*+%\\s*+(\\d{1,18})\\s++(\\d{1,18})\\s++(\\d{1,18})\\s*+");
    private static final Pattern DIRECTED =
            Pattern.compile("(?i)\\s*+[#%]\\s*+directed\\b(?!\\s*+[:=]\\s*+(false|no|0)).*");

    /** What KONECT's second line declares. */
    record Sizes(long lines, long firstSide, long secondSide) {}

    private Optional<Matcher> find(Pattern pattern) {
        return lines.stream().map(pattern::matcher).filter(Matcher::matches).findFirst();
    }

    private String konectKind() {
        return find(KONECT).map(kind -> kind.group(1)).orElse("");
    }

    /** Then the columns are the two ends, the weight and the time. */
    boolean isKonect() {
        return !konectKind().isEmpty();
    }

    boolean isBipartite() {
        return konectKind().equals("bip");
    }

    Direction direction() {
        if (konectKind().equals("asym") || find(DIRECTED).isPresent()) {
            return Direction.ONE_WAY;
        }
        return konectKind().equals("sym") ? Direction.BOTH_WAYS : Direction.UNSTATED;
    }

    Optional<Sizes> sizes() {
        return find(KONECT_SIZES)
                .filter(unused -> isKonect())
                .map(sizes -> new Sizes(
                        Long.parseLong(sizes.group(1)),
                        Long.parseLong(sizes.group(2)),
                        Long.parseLong(sizes.group(3))));
    }

    /** The last line without its mark, which may name the columns. */
    Optional<Row> lastAsRow() {
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(Row.parse(0, lines.get(lines.size() - 1).replaceFirst("^\\s*(#+|%+|//)\\s*", ""), 0));
    }
}
