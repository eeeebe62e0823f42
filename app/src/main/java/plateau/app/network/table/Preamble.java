package plateau.app.network.table;

import static java.lang.Long.parseLong;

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
            Pattern.compile("(?i)\\s*+[#%]\\s*+(un)?directed\\b(\\s*+[:=]\\s*+(false|no|0))?.*");
    private static final Pattern NETWORKX_LIST = Pattern.compile("# GMT \\w{3} \\w{3} +\\d+ [\\d:]{8} \\d{4}\\s*+");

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

    /** NetworkX dates its adjacency lists, and nothing else. */
    boolean isAdjacencyList() {
        return find(NETWORKX_LIST).isPresent();
    }

    Direction direction() {
        Optional<Boolean> directed = isKonect()
                ? Optional.of(konectKind().equals("asym"))
                : find(DIRECTED).map(words -> (words.group(1) == null) == (words.group(2) == null));
        return directed.map(is -> is ? Direction.ONE_WAY : Direction.BOTH_WAYS).orElse(Direction.UNSTATED);
    }

    Optional<Sizes> sizes() {
        Optional<Matcher> line = find(KONECT_SIZES).filter(unused -> isKonect());
        return line.map(
                sizes -> new Sizes(parseLong(sizes.group(1)), parseLong(sizes.group(2)), parseLong(sizes.group(3))));
    }

    /** The last line without its mark, which may name the columns. */
    Optional<Row> lastAsRow() {
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(Row.parse(lines.get(lines.size() - 1).replaceFirst("^\\s*(#+|%+|//)\\s*", "")));
    }
}
