package plateau.app.network.table;

import static plateau.app.network.input.WeightCells.number;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.app.network.build.LabelKeys;
import plateau.app.network.input.WeightCells;

/** Statistics of the columns in a sample of rows. Columns count from 0, and empty cells are left out. */
final class ColumnStats {
    /** The ends of an edge are looked for among so many columns. */
    static final int MOST_COMPARED = 12;

    /** Two columns of sites are at least this alike, even where the lower number always comes first. */
    static final double ALIKE = 0.25;

    private ColumnStats() {}

    static List<String> values(List<Row> rows, int column) {
        Stream<String> cells = rows.stream().map(row -> row.cell(column));
        return cells.filter(cell -> !cell.isEmpty()).toList();
    }

    static long count(List<Row> rows, Predicate<Row> test) {
        return rows.stream().filter(test).count();
    }

    static boolean most(List<Row> rows, Predicate<Row> test) {
        return 2 * count(rows, test) > rows.size();
    }

    static int distinct(List<Row> rows, int column) {
        return new HashSet<>(values(rows, column)).size();
    }

    static boolean isUnique(List<Row> rows, int column) {
        return distinct(rows, column) == rows.size();
    }

    static boolean hasSpaces(List<Row> rows) {
        return rows.stream().flatMap(row -> row.cells().stream()).anyMatch(cell -> cell.contains(" "));
    }

    static int widest(List<Row> rows) {
        return rows.stream().mapToInt(Row::width).max().orElse(0);
    }

    /** The number of different lengths that the rows have. */
    static long widths(List<Row> rows) {
        return rows.stream().mapToInt(Row::width).distinct().count();
    }

    static boolean isWhole(List<Row> rows, int column) {
        List<String> values = values(rows, column);
        return !values.isEmpty() && values.stream().allMatch(LabelKeys::isWholeNumber);
    }

    /** A number, or a dictionary of NetworkX. */
    static boolean isData(String cell) {
        return WeightCells.isNumber(cell) || cell.startsWith("{");
    }

    static boolean isNames(List<Row> rows, int column) {
        List<String> values = values(rows, column);
        return 2 * values.stream().filter(ColumnStats::isData).count() < values.size();
    }

    /** Whether a column of whole numbers rises by the same step from each row to the next. */
    static boolean counts(List<Row> rows, int column, long step) {
        double[] numbers = numbers(rows, column);
        return numbers.length == rows.size()
                && isWhole(rows, column)
                && IntStream.range(1, numbers.length).allMatch(index -> numbers[index] - numbers[index - 1] == step);
    }

    /** Whether most rows join a number to the next, as the edges of a chain do. */
    static boolean isChain(List<Row> rows, int one, int other) {
        long steps = count(rows, row -> Math.abs(number(row.cell(one)) - number(row.cell(other))) == 1);
        return 3 * steps > 2L * rows.size();
    }

    static double[] numbers(List<Row> rows, int column) {
        return values(rows, column).stream().mapToDouble(WeightCells::number).toArray();
    }

    /**
     * How far two columns seem to be drawn from the same sites, from 0 to 1. For whole numbers it is 1 less the largest
     * gap between their distribution functions. For names it is the share that they have in common, and at least
     * {@link #ALIKE} if there is any, since a sample of a large network repeats few.
     */
    static double likeness(List<Row> rows, int one, int other) {
        if (isWhole(rows, one) && isWhole(rows, other)) {
            return 1 - largestGap(numbers(rows, one), numbers(rows, other));
        }
        if (!isNames(rows, one) || !isNames(rows, other)) {
            return 0;
        }
        Set<String> both = new HashSet<>(values(rows, one));
        both.retainAll(new HashSet<>(values(rows, other)));
        int either = distinct(rows, one) + distinct(rows, other) - both.size();
        return both.isEmpty() ? 0 : Math.max(ALIKE, (double) both.size() / either);
    }

    private static double largestGap(double[] one, double[] other) {
        Map<Double, Long> steps = new TreeMap<>();
        Arrays.stream(one).forEach(value -> steps.merge(value, (long) other.length, Long::sum));
        Arrays.stream(other).forEach(value -> steps.merge(value, (long) -one.length, Long::sum));
        long[] gaps = steps.values().stream().mapToLong(step -> step).toArray();
        Arrays.parallelPrefix(gaps, Long::sum);
        return (double) Arrays.stream(gaps).map(Math::abs).max().orElse(0) / one.length / other.length;
    }
}
