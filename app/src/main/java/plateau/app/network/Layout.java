package plateau.app.network;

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
 */
record Layout(boolean numeric, int headings) {
    static final int SAMPLE = 1000;

    private static final int MOST_HEADINGS = 20;
    private static final Pattern NOT_A_LETTER = Pattern.compile("\\P{L}");
    private static final Pattern SITE_COLUMN = Pattern.compile(
            "(source|target|from|to|src|dst|dest|destination|origin|start|end|head|tail|sender|receiver|ego|alter)"
                    + "(node|vertex|site)?(id|name)?|(node|vertex|site|id)[abijuv]?|[ijuv]");

    static Layout of(List<Row> sample, EdgeListFormat format) {
        int leading = (int) sample.stream().takeWhile(row -> !joinsNumbers(row)).count();
        long numericRows = sample.stream().filter(Layout::joinsNumbers).count();
        int titles = (int) sample.stream()
                .limit(Math.min(leading, MOST_HEADINGS))
                .takeWhile(Layout::isProse)
                .count();
        boolean numeric = !format.textLabels()
                && numericRows >= Math.max(titles, 1) / 2.0
                && 2 * numericRows > sample.size() - titles;
        if (format.skipLines().isPresent()) {
            return new Layout(numeric, 0);
        }
        return new Layout(numeric, numeric ? titles : headingsAboveNames(sample));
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

    /** Above numbered sites, a row such as "7" or "7 x" is a broken edge rather than a title. */
    private static boolean isProse(Row row) {
        List<String> fields = row.fields();
        boolean startsLikeAnEdge = Character.isDigit(fields.get(0).charAt(0))
                || (fields.size() == 2 && fields.get(0).length() <= 2 && Labels.isWholeNumber(fields.get(1)));
        return !startsLikeAnEdge
                || (fields.size() > 2 && fields.stream().skip(1).noneMatch(Labels::isWholeNumber));
    }

    /** Among names, a heading has the usual words or another shape than the edges, and shares no word with them. */
    private static int headingsAboveNames(List<Row> sample) {
        int candidates = Math.min(sample.size() - 1, MOST_HEADINGS);
        int headings = 0;
        for (int index = 0; index < candidates; index++) {
            Row row = sample.get(index);
            List<Row> below = sample.subList(index + 1, sample.size());
            if (row.fields().stream().filter(Layout::isSiteColumn).count() >= 2
                    && isApart(row, below, Layout::stem)
                    && index <= headings + 1) {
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
