package plateau.app.network.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    static int distinct(List<Row> rows, int column) {
        return new HashSet<>(values(rows, column)).size();
    }

    static boolean isUnique(List<Row> rows, int column) {
        return distinct(rows, column) == rows.size();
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

    static boolean isNames(List<Row> rows, int column) {
        List<String> values = values(rows, column);
        return 2 * values.stream().filter(WeightCells::isNumber).count() < values.size();
    }

    /** Whether a column of whole numbers rises by the same step from each row to the next. */
    static boolean counts(List<Row> rows, int column, long step) {
        double[] numbers = numbers(rows, column);
        for (int index = 1; index < numbers.length; index++) {
            if (numbers[index] - numbers[index - 1] != step) {
                return false;
            }
        }
        return numbers.length == rows.size() && isWhole(rows, column);
    }

    /** Whether most rows join a number to the next, as the edges of a chain do. */
    static boolean isChain(List<Row> rows, int one, int other) {
        long steps = rows.stream()
                .filter(row -> Math.abs(WeightCells.number(row.cell(one)) - WeightCells.number(row.cell(other))) == 1)
                .count();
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
        Arrays.sort(one);
        Arrays.sort(other);
        double gap = 0;
        int passedOne = 0;
        int passedOther = 0;
        while (passedOne < one.length && passedOther < other.length) {
            double value = Math.min(one[passedOne], other[passedOther]);
            while (passedOne < one.length && one[passedOne] == value) {
                passedOne++;
            }
            while (passedOther < other.length && other[passedOther] == value) {
                passedOther++;
            }
            gap = Math.max(gap, Math.abs((double) passedOne / one.length - (double) passedOther / other.length));
        }
        return gap;
    }
}
