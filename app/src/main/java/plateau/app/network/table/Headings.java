package plateau.app.network.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import plateau.app.network.build.LabelKeys;
import plateau.app.network.input.ReadOptions;
import plateau.app.network.input.WeightCells;

/** Finds the title and the header above an edge list. */
final class Headings {
    static final int MOST_HEADINGS = 20;

    /** Shorter words, as in a1 and a2, are more likely sites. */
    private static final int SHORTEST_NUMBERED_NAME = 3;

    private Headings() {}

    /** The number of rows at the start of the sample that are no edges. */
    static int count(List<Row> sample, ReadOptions options) {
        List<String> names = options.columns().stream()
                .filter(column -> !LabelKeys.isShortNumber(column))
                .toList();
        for (int index = 0; index < Math.min(sample.size(), MOST_HEADINGS) && !names.isEmpty(); index++) {
            List<String> cells = sample.get(index).cells();
            if (names.stream().allMatch(name -> EdgeColumns.indexOf(name, cells) >= 0)) {
                return index + 1;
            }
        }
        if (options.skipLines().isPresent()) {
            return 0;
        }
        int headings = areAboveNumbers(sample, options) ? headingsAboveNumbers(sample) : headingsAboveNames(sample);
        boolean ended = headings > 0 && isHeader(sample.get(headings - 1));
        List<Row> rest = sample.subList(headings, sample.size());
        return !ended && rest.size() > 1 && headsColumns(rest.get(0), rest.subList(1, rest.size()))
                ? headings + 1
                : headings;
    }

    /** Whether most rows below the title start with two whole numbers. */
    static boolean areAboveNumbers(List<Row> sample, ReadOptions options) {
        int titles = headingsAboveNumbers(sample);
        long numericRows = ColumnStats.count(sample, Headings::joinsNumbers);
        return !options.textLabels() && 2 * numericRows >= titles && 2 * numericRows > sample.size() - titles;
    }

    private static boolean joinsNumbers(Row row) {
        List<String> fields = row.fields();
        return fields.size() >= 2 && LabelKeys.isWholeNumber(fields.get(0)) && LabelKeys.isWholeNumber(fields.get(1));
    }

    /** A header without the usual words first: an empty corner, a word above numbers, or a pair of names. */
    private static boolean headsColumns(Row row, List<Row> below) {
        if (row.width() > 2
                && row.cell(0).isEmpty()
                && below.stream().noneMatch(other -> other.cell(0).isEmpty())) {
            return true;
        }
        // pandas numbers the columns that have no names.
        if (String.join(",", row.cells()).matches("0,1(,2(,3.*)?)?")) {
            IntPredicate named = column -> below.stream().noneMatch(other -> WeightCells.isNumber(other.cell(column)));
            return named.test(0) || named.test(1);
        }
        Set<String> stems = new HashSet<>();
        below.forEach(other -> other.cells().forEach(cell -> stems.add(ColumnNames.stem(cell))));
        if (row.fields().stream()
                .anyMatch(cell -> WeightCells.isNumber(cell) || stems.contains(ColumnNames.stem(cell)))) {
            return false;
        }
        boolean wordAboveNumbers = IntStream.range(0, Math.min(row.width(), ColumnStats.MOST_COMPARED))
                .anyMatch(column -> !row.cell(column).isEmpty()
                        && !EdgeListReader.isPlaceholder(row.cell(column))
                        && below.stream().allMatch(other -> WeightCells.isNumber(other.cell(column))));
        boolean numberedPair = ColumnNames.areNumbered(row.cell(0), row.cell(1))
                && ColumnNames.stem(row.cell(0)).length() >= SHORTEST_NUMBERED_NAME
                && below.stream().noneMatch(other -> ColumnNames.areNumbered(other.cell(0), other.cell(1)));
        boolean laterSites = row.width() > 2
                && row.fields().stream().filter(ColumnNames::isSite).count() >= 2;
        return wordAboveNumbers || numberedPair || laterSites;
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
        boolean hasDigitsFirst = fields.stream().limit(2).anyMatch(field -> Character.isDigit(field.charAt(0)));
        return !joinsNumbers(row) && (!hasDigitsFirst || (row.separator() == ' ' && ListShape.words(row) >= 2));
    }

    /** "Edges from A to B" is not one. */
    private static boolean isHeader(Row row) {
        int columns = row.separator() == ' ' ? 2 : row.fields().size();
        return row.fields().stream().limit(columns).filter(ColumnNames::isSite).count() >= 2;
    }

    /** Among names, a heading has the usual words or another shape than the edges, and shares no word with them. */
    private static int headingsAboveNames(List<Row> sample) {
        int candidates = Math.min(sample.size(), MOST_HEADINGS);
        int headings = 0;
        for (int index = 0; index < candidates; index++) {
            Row row = sample.get(index);
            List<Row> below = sample.subList(index + 1, sample.size());
            if (index <= headings + 1 && isHeader(row) && isApart(row, below, ColumnNames::stem)) {
                return index + 1;
            }
            if (index == headings && hasOtherShape(row, below) && isApart(row, below, label -> label)) {
                headings++;
            }
        }
        return headings;
    }

    private static boolean hasOtherShape(Row row, List<Row> below) {
        int fields = row.fields().size();
        long alike = ColumnStats.count(
                below,
                other -> other.separator() == row.separator() && other.fields().size() == fields);
        return 2 * alike < below.size();
    }

    private static boolean isApart(Row row, List<Row> below, UnaryOperator<String> spelling) {
        List<String> words = row.fields().stream().map(spelling).toList();
        return below.stream()
                .flatMap(other -> other.fields().stream().limit(2))
                .noneMatch(label -> words.contains(spelling.apply(label)));
    }
}
