package plateau.app.network.table;

import static plateau.app.network.table.Row.SEPARATORS;

import java.util.Comparator;
import java.util.List;
import plateau.app.network.build.LabelKeys;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.ReadOptions;

/**
 * What the first rows of an edge list tell about it.
 *
 * @param headings the rows that are a title or a header
 * @param numeric whether most rows join two whole numbers; then any other label is a slip, not a name
 * @param separators those that an edge may use
 */
record Layout(List<Row> headings, EdgeColumns columns, boolean numeric, String separators) {
    static Layout of(NetworkText text, TextTable table, ReadOptions options) {
        List<Row> sample = table.sample();
        List<Row> headings = sample.subList(0, Headings.count(sample, options));
        List<Row> edges = sample.subList(headings.size(), sample.size());
        EdgeColumns columns = EdgeColumns.choose(text, options, table.preamble(), headings, edges);
        boolean numeric = columns.endsComeFirst()
                ? Headings.areAboveNumbers(sample, options)
                : !options.textLabels() && joinNumbers(edges, columns);
        return new Layout(headings, columns, numeric, numeric ? SEPARATORS : separators(edges));
    }

    private static boolean joinNumbers(List<Row> edges, EdgeColumns columns) {
        long numeric = edges.stream()
                .filter(row -> LabelKeys.isWholeNumber(row.cell(columns.from()))
                        && LabelKeys.isWholeNumber(row.cell(columns.to())))
                .count();
        return 2 * numeric > edges.size();
    }

    /** A name may hold a space or a comma, so a row with another separator than the rest may be half an edge. */
    private static String separators(List<Row> rows) {
        char usual = SEPARATORS
                .chars()
                .mapToObj(symbol -> (char) symbol)
                .max(Comparator.comparingLong(symbol ->
                        rows.stream().filter(row -> row.separator() == symbol).count()))
                .orElseThrow();
        boolean spacesInNames =
                rows.stream().flatMap(row -> row.cells().stream()).anyMatch(cell -> cell.contains(" "));
        return Character.isWhitespace(usual) && !spacesInNames ? " \t" : String.valueOf(usual);
    }
}
