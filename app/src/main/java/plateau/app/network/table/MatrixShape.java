package plateau.app.network.table;

import static plateau.app.network.input.WeightCells.isZero;

import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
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
        boolean distinct = Set.copyOf(cells).size() == cells.size();
        boolean namedRows = isName(below.get(0).cell(0));
        boolean noCorner = top.width() == below.get(0).width() - 1 && distinct;
        boolean namedColumns = cells.stream().skip(1).anyMatch(MatrixShape::isName);
        boolean corner = !WeightCells.isNumber(top.cell(0)) && !namedRows && !namedColumns;
        if (noCorner) {
            return new MatrixShape(cells, true, below, table.isComplete());
        }
        if (namedColumns || (corner && distinct)) {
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
        char separator = sample.isEmpty() ? ' ' : sample.get(sample.size() - 1).separator();
        return (int) sample.stream()
                .takeWhile(row -> isName(row.cell(0)) && (row.width() < width - 1 || row.separator() != separator))
                .count();
    }

    private static boolean isName(String cell) {
        return !cell.isEmpty() && !WeightCells.isNumber(cell);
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

    private boolean isLabelledAlike() {
        Set<String> above = Set.copyOf(columnLabels);
        return labelsRows && ColumnStats.isUnique(rows, 0) && above.containsAll(ColumnStats.values(rows, 0));
    }

    /** Gephi can leave the zeros out. Among zeros, a blank is a missing value. */
    boolean omitsZeros() {
        return isLabelledAlike() && shareOfEntries(entry -> entry == 0) == 0 && shareOfEntries(entry -> entry > 0) > 0;
    }

    /** The diagonal may be blank, or say NA. */
    private boolean isAllNumbers() {
        boolean blanks = omitsZeros();
        Predicate<String> fits = entry -> WeightCells.isNumber(entry) || (blanks && entry.isEmpty());
        return columns() >= 2
                && ColumnStats.widest(rows) <= offset() + columns()
                && forAll((row, column) -> row.equals(column) || fits.test(entry(row, column)));
    }

    private boolean forAll(BiPredicate<Integer, Integer> test) {
        int columns = columns();
        return IntStream.range(0, rows.size())
                .allMatch(row -> IntStream.range(0, columns).allMatch(column -> test.test(row, column)));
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
        boolean emptyDiagonal =
                forAll((row, at) -> !row.equals(at) || !(Math.abs(WeightCells.number(entry(at, at))) > 0));
        return isLabelledAlike() || (columns() >= 3 && (emptyDiagonal || isZerosAndOnes()));
    }

    /** Whether it may be a matrix as well as an edge list with further columns. */
    boolean mayBeMatrix() {
        if (columns() < 3 || rows.size() < 2) {
            return false;
        }
        if (!isAllNumbers()) {
            return mayBeFlawedMatrix();
        }
        boolean symmetric =
                complete && isSquare() && forAll((i, j) -> entry(i, j).equals(entry(j, i)));
        long startsEmpty = ColumnStats.count(rows, row -> isZero(row.cell(offset())) && isZero(row.cell(offset() + 1)));
        return (isSquare() && (columns() > 4 || (symmetric && columns() > 3)))
                || isZerosAndOnes()
                || (isMostlyZeros() && (labelsRows || 5 * startsEmpty >= rows.size()));
    }

    private boolean isMostlyZeros() {
        return shareOfEntries(entry -> entry == 0) >= 0.4;
    }

    /** A matrix with a gap or a stray word must not pass for an edge list. */
    private boolean mayBeFlawedMatrix() {
        Set<String> above = Set.copyOf(columnLabels);
        boolean namedAbove = labelsRows && ColumnStats.most(rows, row -> above.contains(row.cell(0)));
        long zerosSecond = ColumnStats.count(rows, row -> isZero(row.cell(1)));
        return shareOfEntries(entry -> !Double.isNaN(entry)) >= 0.7
                && (namedAbove || (isMostlyZeros() && 3 * zerosSecond >= rows.size()));
    }
}
