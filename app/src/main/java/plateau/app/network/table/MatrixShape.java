package plateau.app.network.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import plateau.app.network.input.WeightCells;

/**
 * A table as an adjacency matrix would lie in it.
 *
 * @param columnLabels from the header; empty without one
 * @param labelsRows whether each row starts with its label
 * @param rows those of the sample, below the header
 */
record MatrixShape(List<String> columnLabels, boolean labelsRows, List<Row> rows, boolean complete) {
    /** An edge list has fewer columns of numbers. */
    private static final int WIDE = 20;

    static MatrixShape of(TextTable table) {
        List<Row> sample = table.sampleBelow(titles(table.sample()));
        if (sample.size() < 2) {
            return new MatrixShape(List.of(), false, sample, table.isComplete());
        }
        Row top = sample.get(0);
        List<Row> below = sample.subList(1, sample.size());
        List<String> cells = top.cells().subList(0, top.width());
        boolean namedRows = !WeightCells.isNumber(below.get(0).cell(0))
                && !below.get(0).cell(0).isEmpty();
        boolean noCorner = top.width() == below.get(0).width() - 1 && areDistinct(cells);
        boolean namedColumns = cells.stream().skip(1).anyMatch(cell -> !cell.isEmpty() && !WeightCells.isNumber(cell));
        boolean corner = !WeightCells.isNumber(top.cell(0)) && !namedRows && !namedColumns;
        if (noCorner) {
            return new MatrixShape(cells, true, below, table.isComplete());
        }
        if (namedColumns || (corner && areDistinct(cells))) {
            boolean labelsRows = namedRows || corner || top.cell(0).isEmpty();
            return new MatrixShape(
                    cells.subList(labelsRows ? 1 : 0, cells.size()), labelsRows, below, table.isComplete());
        }
        // pandas heads the columns with their numbers.
        boolean numbers = counts(cells) && (!table.isComplete() || below.size() == cells.size());
        return new MatrixShape(numbers ? cells : List.of(), namedRows, numbers ? below : sample, table.isComplete());
    }

    /** The number of rows of words above the matrix and its header. */
    static int titles(List<Row> sample) {
        int width = ColumnStats.widest(sample);
        return (int) sample.stream()
                .takeWhile(row -> !WeightCells.isNumber(row.cell(0))
                        && !row.cell(0).isEmpty()
                        && (row.width() < width - 1
                                || row.separator()
                                        != sample.get(sample.size() - 1).separator()))
                .count();
    }

    private static boolean areDistinct(List<String> cells) {
        return new HashSet<>(cells).size() == cells.size();
    }

    private static boolean counts(List<String> cells) {
        double first = WeightCells.number(cells.get(0));
        return (first == 0 || first == 1)
                && IntStream.range(0, cells.size())
                        .allMatch(index -> WeightCells.number(cells.get(index)) == first + index);
    }

    int columns() {
        return columnLabels.isEmpty() ? Math.max(0, ColumnStats.widest(rows) - offset()) : columnLabels.size();
    }

    /** The place of a row's first entry. */
    int offset() {
        return labelsRows ? 1 : 0;
    }

    private String entry(int row, int column) {
        return rows.get(row).cell(offset() + column);
    }

    /** The diagonal may be blank, or say NA. */
    private boolean isAllNumbers() {
        int columns = columns();
        return columns >= 2
                && ColumnStats.widest(rows) <= offset() + columns
                && IntStream.range(0, rows.size())
                        .allMatch(row -> IntStream.range(0, columns)
                                .allMatch(column -> row == column || WeightCells.isNumber(entry(row, column))));
    }

    private boolean isSquare() {
        return complete ? rows.size() == columns() : columns() > WIDE && rows.size() <= columns();
    }

    private double shareOfEntries(DoublePredicate test) {
        long passing = rows.stream()
                .flatMap(row -> row.cells().stream().skip(offset()))
                .mapToDouble(WeightCells::number)
                .filter(test)
                .count();
        return (double) passing / rows.size() / columns();
    }

    private boolean isZerosAndOnes() {
        return shareOfEntries(entry -> entry == 0 || entry == 1) == 1;
    }

    /** Whether it is an adjacency matrix beyond reasonable doubt. */
    boolean isPlainlyMatrix() {
        if (!isAllNumbers() || !isSquare()) {
            return false;
        }
        if (labelsRows
                && ColumnStats.isUnique(rows, 0)
                && new HashSet<>(columnLabels).containsAll(ColumnStats.values(rows, 0))) {
            return true;
        }
        boolean emptyDiagonal = IntStream.range(0, rows.size())
                .allMatch(site -> !(Math.abs(WeightCells.number(entry(site, site))) > 0));
        return columns() >= 3 && (emptyDiagonal || isZerosAndOnes());
    }

    /** Whether it may be a matrix as well as an edge list with further columns. */
    boolean mayBeMatrix() {
        if (columns() < 3 || rows.size() < 2) {
            return false;
        }
        if (!isAllNumbers()) {
            return mayBeFlawedMatrix();
        }
        boolean symmetric = complete
                && isSquare()
                && IntStream.range(0, rows.size())
                        .allMatch(row -> IntStream.range(0, row)
                                .allMatch(column -> entry(row, column).equals(entry(column, row))));
        long startsEmpty = IntStream.range(0, rows.size())
                .filter(row -> WeightCells.isZero(entry(row, 0)) && WeightCells.isZero(entry(row, 1)))
                .count();
        return (isSquare() && (columns() > 4 || (symmetric && columns() > 3)))
                || isZerosAndOnes()
                || (isMostlyZeros() && (labelsRows || 5 * startsEmpty >= rows.size()));
    }

    private boolean isMostlyZeros() {
        return shareOfEntries(entry -> entry == 0) >= 0.4;
    }

    /** A matrix with a gap or a stray word must not pass for an edge list. */
    private boolean mayBeFlawedMatrix() {
        Set<String> above = new HashSet<>(columnLabels);
        long rowsNamedAbove =
                rows.stream().filter(row -> above.contains(row.cell(0))).count();
        long zerosSecond =
                rows.stream().filter(row -> WeightCells.isZero(row.cell(1))).count();
        return shareOfEntries(entry -> !Double.isNaN(entry)) >= 0.7
                && ((labelsRows && 2 * rowsNamedAbove > rows.size())
                        || (isMostlyZeros() && 3 * zerosSecond >= rows.size()));
    }
}
