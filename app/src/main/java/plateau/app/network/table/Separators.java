package plateau.app.network.table;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.WeightCells;

/** Finds the one separator of a table. Any other may then stand in its labels. */
final class Separators {
    static final String CURE = "quote the names that hold one, or set separator = tab, semicolon, comma or space.";

    private Separators() {}

    /** That of the header, if it gives most rows the header's cells; else the one that most rows suggest. */
    static char of(List<Row> rows) {
        for (Row top : rows.subList(0, Math.min(rows.size(), Headings.MOST_HEADINGS))) {
            // The header of a matrix repeats its labels, and so any semicolons in them.
            boolean wide = top.equals(rows.get(0))
                    && ColumnStats.most(rows, row -> row.separator() == ';' && row.width() < top.width());
            Row header = top.splitBy(wide ? "," + Row.SEPARATORS : Row.SEPARATORS);
            int cells = header.cells().size();
            boolean heads =
                    wide ? cells >= top.width() : ColumnNames.ends(top.cells()).isPresent();
            char own = header.separator();
            if (heads
                    && own != ' '
                    && ColumnStats.most(splitAt(own, rows), row -> row.cells().size() == cells)) {
                return own;
            }
        }
        Comparator<Character> byUse =
                Comparator.comparingLong(own -> ColumnStats.count(rows, row -> row.separator() == own));
        return Stream.of('\t', ';', ',', ' ').max(byUse).orElseThrow();
    }

    /** Refuses edges whose labels all hold another separator, if by that one they would form a network more plainly. */
    static void refuseRival(NetworkText text, List<Row> edges, char chosen) {
        for (char rival : ";, ".replace(String.valueOf(chosen), "").toCharArray()) {
            boolean everywhere = edges.stream().allMatch(row -> (row.cell(0) + row.cell(1)).indexOf(rival) >= 0);
            List<Row> split = everywhere ? splitAt(rival, edges) : List.of();
            if (ColumnStats.widths(split) == 1 && split.get(0).separator() == rival && shared(edges) == 0) {
                Predicate<Row> cut = row -> row.cell(0).indexOf(rival) < 0 && !WeightCells.isNumber(row.cell(2));
                boolean glued = chosen != '\t' && edges.stream().allMatch(cut.and(row -> row.width() > 2));
                if (glued || 4 * shared(split) >= edges.size()) {
                    throw text.error(edges.get(0), "can be split at two separators. To tell which, " + CURE);
                }
            }
        }
    }

    private static List<Row> splitAt(char separator, List<Row> rows) {
        return rows.stream().map(row -> row.splitBy(separator + Row.SEPARATORS)).toList();
    }

    /** The number of edges that end where one starts. */
    private static long shared(List<Row> edges) {
        Set<String> starts = new HashSet<>(ColumnStats.values(edges, 0));
        return ColumnStats.count(edges, row -> starts.contains(row.cell(1)));
    }
}
