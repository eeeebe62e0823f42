package plateau.app.network.table;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;
import plateau.app.network.input.WeightCells;
import plateau.app.network.table.ColumnNames.Ends;

/**
 * Checks that the two columns that were taken for the sites are no time, row number or kind of relation. Two columns of
 * sites look alike, so it asks whether another pair looks much more so. Files are often sorted, so it samples all of one.
 */
final class ColumnCheck {
    private static final int LARGEST_SAMPLE = 4096;
    private static final int FEWEST_ROWS = 3;
    private static final int ROWS_BEYOND_CHANCE = 50;
    private static final Pattern DATE_OR_TIME =
            Pattern.compile("(\\d{4}[-/]\\d\\d?[-/]\\d\\d?|\\d\\d?/\\d\\d?/\\d{4}|\\d\\d?:\\d\\d:\\d\\d)([T .].*)?");

    private final NetworkText text;
    private final int first;
    private final int second;
    private List<Row> rows = new ArrayList<>();
    private long stride = 1;
    private long seen;

    ColumnCheck(NetworkText text, EdgeColumns columns) {
        this.text = text;
        first = columns.from();
        second = columns.to();
    }

    void offer(Row row) {
        if ((seen++ & (stride - 1)) != 0) {
            return;
        }
        rows.add(row);
        if (rows.size() == LARGEST_SAMPLE) {
            rows = new ArrayList<>(IntStream.range(0, LARGEST_SAMPLE / 2)
                    .mapToObj(index -> rows.get(2 * index))
                    .toList());
            stride *= 2;
        }
    }

    /** Refuses the file if other columns are likely the sites, and warns if they may be. */
    void check() {
        if (rows.size() < FEWEST_ROWS
                || !ColumnStats.most(rows, row -> row.fields().size() > second + 1)) {
            return;
        }
        Optional<Ends> rival = rival();
        if (rival.isEmpty() && isTime(first)) {
            rival = Optional.of(isTime(second) ? new Ends(second + 1, second + 2) : new Ends(second, second + 1));
        }
        if (rival.isPresent() && !mayBeChance()) {
            throw text.error(rows.get(0), doubt(rival.get()));
        }
        if (mayNumberTheRows() || (rival.equals(Optional.of(new Ends(second, second + 1))) && rises(first))) {
            text.warn(rows.get(0), doubt(rival.orElse(new Ends(second, second + 1))));
        }
    }

    private boolean isTime(int column) {
        List<String> values = ColumnStats.values(rows, column);
        boolean decimals = values.stream().allMatch(WeightCells::isNumber)
                && !ColumnStats.isWhole(rows, column)
                && (ColumnStats.isWhole(rows, column + 1) || ColumnStats.isNames(rows, column + 1));
        return decimals || values.stream().allMatch(DATE_OR_TIME.asMatchPredicate());
    }

    /** The pair of columns that looks most like two ends, if it looks so much more than the chosen pair does. */
    private Optional<Ends> rival() {
        double chosen = ColumnStats.distinct(rows, first) == 1 ? 0 : ColumnStats.likeness(rows, first, second);
        boolean counting = mayNumberTheRows();
        double best = Math.max(ColumnStats.ALIKE, counting ? chosen : 2 * chosen) - 1e-9;
        Optional<Ends> rival = Optional.empty();
        int width = Math.min(ColumnStats.widest(rows), ColumnStats.MOST_COMPARED);
        for (int from = first; from < width; from++) {
            for (int to = Math.max(from, second) + 1; to < width; to++) {
                double likeness = mayBeEnds(from, to) ? ColumnStats.likeness(rows, from, to) : 0;
                if (likeness > best) {
                    rival = Optional.of(new Ends(from, to));
                    // Attributes of the two sites come later, and may be more alike than the sites.
                    best = 2 * likeness;
                }
            }
        }
        return rival.isEmpty() && isRelation(second) ? Optional.of(new Ends(first, second + 1)) : rival;
    }

    /** Edges are seldom loops, and a column of sites has about as many values as the one that it would replace. */
    private boolean mayBeEnds(int from, int to) {
        long loops = ColumnStats.count(rows, row -> row.cell(from).equals(row.cell(to)));
        int replaced = from == first
                ? ColumnStats.distinct(rows, second)
                : Math.min(ColumnStats.distinct(rows, first), ColumnStats.distinct(rows, second));
        return 10 * loops <= rows.size() && 2 * ColumnStats.distinct(rows, to) >= replaced;
    }

    /** Whether a column has a few words between two columns of sites, as in "A activates B". */
    private boolean isRelation(int column) {
        int words = ColumnStats.distinct(rows, column);
        return ColumnStats.isNames(rows, column)
                && ColumnStats.isNames(rows, column - 1)
                && ColumnStats.isNames(rows, column + 1)
                && ColumnStats.likeness(rows, column - 1, column) == 0
                && 2 * words <= ColumnStats.distinct(rows, column + 1)
                && 2 * ColumnStats.distinct(rows, column + 1) > rows.size();
    }

    private boolean mayNumberTheRows() {
        boolean sitesFollow = ColumnStats.likeness(rows, second, second + 1) >= ColumnStats.ALIKE
                || (ColumnStats.isNames(rows, second) && ColumnStats.isNames(rows, second + 1));
        return ColumnStats.counts(rows, first, stride)
                && !ColumnStats.isChain(rows, first, second)
                && sitesFollow
                && mayBeEnds(second, second + 1);
    }

    /**
     * In a few rows, small weights look like sites by chance. The chosen columns then stand if they number their sites
     * without large gaps, and give no loop and no edge twice.
     */
    private boolean mayBeChance() {
        Set<List<String>> edges = rows.stream()
                .map(row -> List.of(row.cell(first), row.cell(second)))
                .filter(ends -> !ends.get(0).equals(ends.get(1)))
                .collect(Collectors.toSet());
        DoubleSummaryStatistics sites = edges.stream()
                .flatMap(List::stream)
                .mapToDouble(WeightCells::number)
                .distinct()
                .summaryStatistics();
        boolean whole = ColumnStats.isWhole(rows, first) && ColumnStats.isWhole(rows, second);
        boolean dense = sites.getMax() - sites.getMin() < 2.0 * (double) sites.getCount();
        return rows.size() < ROWS_BEYOND_CHANCE && edges.size() == rows.size() && whole && dense;
    }

    /** As times and row numbers do. */
    private boolean rises(int column) {
        double[] numbers = ColumnStats.numbers(rows, column);
        return IntStream.range(1, numbers.length).allMatch(index -> numbers[index] >= numbers[index - 1]);
    }

    private String doubt(Ends rival) {
        Row row = rows.get(0);
        boolean spacedNames = row.separator() == ' ' && ColumnStats.isNames(rows, first);
        boolean listsMore = ColumnStats.likeness(rows, rival.to(), rival.to() + 1) >= ColumnStats.ALIKE
                && ColumnStats.likeness(rows, rival.from(), rival.to() + 1) >= ColumnStats.ALIKE
                && ColumnStats.isNames(rows, rival.to());
        if (listsMore) {
            return "seems to name more than two sites. Write one edge on each line.";
        }
        return "may have its sites in other columns than " + (first + 1) + " and " + (second + 1) + ". In the graph"
                + " block, set " + choice(row, rival) + ", or " + choice(row, new Ends(first, second)) + "."
                + (ColumnStats.isUnique(rows, first) && rival.from() == second
                        ? " If each line is a site and all its neighbours, set format = adjacency-list."
                        : "")
                + (spacedNames ? " Names with spaces need quotes." : "");
    }

    private static String choice(Row row, Ends ends) {
        return "columns = [" + (ends.from() + 1) + ", " + (ends.to() + 1) + "] if this edge joins "
                + Place.quoted(row.cell(ends.from())) + " and " + Place.quoted(row.cell(ends.to()));
    }
}
