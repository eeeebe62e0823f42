package plateau.app.network;

import static plateau.app.network.Row.SEPARATORS;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * What the first rows of an edge list tell about it.
 *
 * @param numeric whether most rows join two whole numbers; then any other label is a slip, not a name
 * @param headings the number of rows that are a title or a header
 * @param separators those that an edge may use
 */
record Layout(boolean numeric, int headings, String separators) {
    static final int SAMPLE = 1000;

    private static final int MOST_HEADINGS = 20;
    private static final Pattern NOT_A_LETTER = Pattern.compile("\\P{L}");
    private static final Pattern SITE_COLUMN = Pattern.compile(
            "(source|target|from|to|src|dst|dest|destination|origin|start|end|head|tail|sender|receiver|ego|alter)"
                    + "(node|vertex|site)?(id|name)?|(node|vertex|site|id)[abijuv]?|[ijuv]");

    static Layout of(List<Row> sample, EdgeListFormat format) {
        int titles = headingsAboveNumbers(sample);
        long numericRows = sample.stream().filter(Layout::joinsNumbers).count();
        boolean numeric = !format.textLabels() && 2 * numericRows >= titles && 2 * numericRows > sample.size() - titles;
        int headings = format.skipLines().isPresent() ? 0 : numeric ? titles : headingsAboveNames(sample);
        return new Layout(
                numeric, headings, numeric ? SEPARATORS : separators(sample.subList(headings, sample.size())));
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

    /** Whether a header puts the sites elsewhere than first, as when a table was saved with its row numbers. */
    static boolean namesLaterColumns(Row header) {
        List<String> cells = header.cells();
        return header.separator() != ' '
                && cells.size() > 2
                && isSiteColumn(cells.get(2))
                && isSiteColumn(cells.get(1))
                && !Set.of("source", "from").contains(stem(cells.get(0)));
    }

    private static boolean joinsNumbers(Row row) {
        List<String> fields = row.fields();
        return fields.size() >= 2 && Labels.isWholeNumber(fields.get(0)) && Labels.isWholeNumber(fields.get(1));
    }

    /** A header is the last heading. */
    private static int headingsAboveNumbers(List<Row> sample) {
        int headings = 0;
        while (headings < Math.min(sample.size(), MOST_HEADINGS) && isProse(sample.get(headings))) {
            if (isHeader(sample.get(headings++))) {
                break;
            }
        }
        return headings;
    }

    /** Above numbered sites, a row such as "7", "7 x" or "NaN,7" is a broken edge rather than a title. */
    private static boolean isProse(Row row) {
        List<String> fields = row.fields();
        long words = fields.stream()
                .filter(field -> Character.isLetter(field.charAt(0)))
                .count();
        boolean hasDigitsFirst = fields.stream().limit(2).anyMatch(field -> Character.isDigit(field.charAt(0)));
        return !joinsNumbers(row) && (!hasDigitsFirst || (row.separator() == ' ' && words >= 2));
    }

    /** "Edges from A to B" is not one. */
    private static boolean isHeader(Row row) {
        int columns = row.separator() == ' ' ? 2 : row.fields().size();
        return row.fields().stream().limit(columns).filter(Layout::isSiteColumn).count() >= 2;
    }

    /** Among names, a heading has the usual words or another shape than the edges, and shares no word with them. */
    private static int headingsAboveNames(List<Row> sample) {
        int candidates = Math.min(sample.size(), MOST_HEADINGS);
        int headings = 0;
        for (int index = 0; index < candidates; index++) {
            Row row = sample.get(index);
            List<Row> below = sample.subList(index + 1, sample.size());
            if (index <= headings + 1 && isHeader(row) && isApart(row, below, Layout::stem)) {
                return index + 1;
            }
            if (index == headings && hasOtherShape(row, below) && isApart(row, below, label -> label)) {
                headings++;
            }
        }
        return headings;
    }

    private static boolean hasOtherShape(Row row, List<Row> below) {
        long alike = below.stream()
                .filter(other -> other.separator() == row.separator()
                        && other.fields().size() == row.fields().size())
                .count();
        return 2 * alike < below.size();
    }

    private static boolean isApart(Row row, List<Row> below, UnaryOperator<String> spelling) {
        List<String> words = row.fields().stream().map(spelling).toList();
        return below.stream()
                .flatMap(other -> other.fields().stream().limit(2))
                .map(spelling)
                .noneMatch(words::contains);
    }

    private static boolean isSiteColumn(String field) {
        return SITE_COLUMN.matcher(stem(field)).matches();
    }

    private static String stem(String field) {
        return NOT_A_LETTER.matcher(field).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
