package plateau.app.network.table;

import static plateau.app.network.build.LabelKeys.isWholeNumber;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.ReadOptions;

/**
 * The form that the first rows of an edge list set for all. The list is well-formed if one separator gives every row
 * the header's cells, and no label looks like data. Without a header, the usual row stands for it.
 *
 * <p>A row may differ only where no label can have been cut or shifted: it may lack its last cells, and it may have
 * further ones if the sites are numbers, or if those cells are.
 *
 * @param headings the rows that are a title or a header
 * @param numeric whether most rows join two whole numbers; then any other label is a slip, not a name
 * @param separators those that an edge may use
 * @param width the number of cells in the header or the usual row
 * @param mostWords how many of its cells may be words if a row is wider
 */
record Layout(List<Row> headings, EdgeColumns columns, boolean numeric, String separators, int width, int mostWords) {
    static final String IF_A_NAME = "Correct it, or set labels = text if it is a name.";
    static final String NOT_A_NUMBER = "has a label that is not a whole number, unlike the other lines. " + IF_A_NAME;
    static final String QUOTE = "Write one edge on each line, with quotes around a name that holds the separator.";

    /** A dictionary of NetworkX, or a row between semicolons that was split at its decimal comma. */
    private static final Pattern DATA = Pattern.compile("\\{['\"].*:.*}|.+;.+;\\d++");

    static Layout of(NetworkText text, TextTable table, ReadOptions options) {
        List<Row> headings = table.sample().subList(0, Headings.count(table.sample(), options));
        List<Row> edges = table.sampleBelow(headings.size());
        EdgeColumns columns = EdgeColumns.choose(text, options, table.preamble(), headings, edges);
        Predicate<Row> numbered =
                row -> isWholeNumber(row.cell(columns.from())) && isWholeNumber(row.cell(columns.to()));
        boolean numeric = columns.endsComeFirst()
                ? Headings.areAboveNumbers(table.sample(), options)
                : !options.textLabels() && ColumnStats.most(edges, numbered);
        char separator = table.separator();
        int named = columns.names().size();
        boolean found = options.separator().isEmpty();
        if (found && !numeric && named == 0 && columns.endsComeFirst()) {
            Separators.refuseRival(text, edges, separator);
        }
        boolean blanks = found && Character.isWhitespace(separator) && !ColumnStats.hasSpaces(edges);
        String separators = separator + (numeric ? Row.SEPARATORS : blanks ? " \t" : "");
        int[] widths = edges.stream().mapToInt(Row::width).sorted().toArray();
        int width = Math.max(named, widths.length == 0 ? 0 : widths[(widths.length - 1) / 2]);
        boolean hasNotes = named == 0 && width > 2 && ColumnStats.isNames(edges, 2);
        boolean free = numeric || hasNotes || !options.columns().isEmpty();
        int mostWords = free ? Integer.MAX_VALUE : named > 2 && separator != ' ' ? 0 : 2;
        return new Layout(headings, columns, numeric, separators, width, mostWords);
    }

    /** How a row breaks the rule, as a sentence about it. Takes its cells without any padding. */
    Optional<String> fault(Row row, List<String> cells) {
        int from = columns.from();
        int to = columns.to();
        if (cells.size() <= Math.max(from, to)
                || cells.get(from).isEmpty()
                || cells.get(to).isEmpty()) {
            return Optional.of("is not an edge: it needs labels in columns " + (from + 1) + " and " + (to + 1)
                    + ". If no space, tab, comma or semicolon stands between them, set separator.");
        }
        if (separators.indexOf(row.separator()) < 0) {
            return Optional.of("has another separator than the other lines. Use theirs, and " + Separators.CURE);
        }
        boolean unplaced = row.separator() == ' '
                || (row.separator() != ',' && columns.names().isEmpty());
        boolean shifted = !columns.endsComeFirst() && unplaced && row.width() != width;
        if (shifted || (row.fields().size() > width && ListShape.words(row) > mostWords)) {
            return Optional.of("has " + row.width() + " columns, and the table has " + width + ". " + QUOTE
                    + (shifted ? "" : " To drop further cells, set columns."));
        }
        return Optional.empty();
    }

    static boolean looksLikeData(String label) {
        return (label.startsWith("{") || label.contains(";"))
                && DATA.matcher(label).matches();
    }
}
