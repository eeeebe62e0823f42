package plateau.app.network.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import plateau.app.network.build.LabelKeys;
import plateau.app.network.input.WeightCells;

/** Tells from a table's first rows whether they list more sites than the two of an edge. */
final class ListShape {
    /** In part of a table, so many neighbours that all list their site in return are no coincidence. */
    private static final int FEWEST_RETURNED = 10;

    private final List<Row> rows;
    private final boolean complete;
    private final boolean numbered;
    private final TextTable table;

    ListShape(TextTable table) {
        rows = table.sampleBelow(AdjacencyListReader.headings(table.sample()));
        complete = table.isComplete();
        this.table = table;
        numbered = rows.stream().flatMap(row -> row.fields().stream()).allMatch(LabelKeys::isWholeNumber);
    }

    /** Whether it is an adjacency list beyond reasonable doubt. */
    boolean isPlainlyAdjacencyList() {
        if (!rows.isEmpty() && rows.stream().allMatch(AdjacencyListReader::hasColon) && ColumnStats.isUnique(rows, 0)) {
            return true;
        }
        boolean declared = table.preamble().isAdjacencyList() && ColumnStats.isUnique(rows, 0);
        if (!declared && (!hasOneRowForEachSite() || (rows.size() == 3 && ColumnStats.widths(rows) == 1))) {
            return false;
        }
        Map<String, Set<String>> lists = new HashMap<>();
        rows.forEach(row -> lists.put(
                row.cell(0), Set.copyOf(row.fields().subList(1, row.fields().size()))));
        boolean symmetric = lists.entrySet().stream()
                .allMatch(list -> list.getValue().stream()
                        .map(lists::get)
                        .allMatch(back -> back == null || back.contains(list.getKey())));
        if (!complete) {
            return declared
                    || (symmetric && laterCells().filter(lists::containsKey).count() >= FEWEST_RETURNED)
                    || (numbered && ColumnStats.widths(rows) >= 3);
        }
        // NetworkX lists each edge once, and so ends with sites that have nothing left to list.
        return lists.values().stream().allMatch(lists.keySet()::containsAll)
                && (declared || symmetric || lists.containsValue(Set.of()));
    }

    /** Whether it may be an adjacency list as well as an edge list with further columns. */
    boolean mayBeAdjacencyList() {
        if (!hasOneRowForEachSite() || (ColumnStats.widest(rows) == 3 && ColumnStats.widths(rows) == 1)) {
            return false;
        }
        if (numbered) {
            return ColumnStats.widths(rows) >= 3 || (complete ? laterCellsAreInRange() : laterCellsAreSites());
        }
        Set<String> sites = new HashSet<>(ColumnStats.values(rows, 0));
        List<String> neighbours = ColumnStats.values(rows, 1);
        boolean neighboursHaveRows =
                2 * neighbours.stream().filter(sites::contains).count() >= neighbours.size();
        return laterCellsAreSites()
                && (neighboursHaveRows || !complete || rows.get(0).separator() != ' ');
    }

    private boolean hasOneRowForEachSite() {
        long repeating = ColumnStats.count(
                rows, row -> Set.copyOf(row.fields()).size() < row.fields().size());
        boolean lists =
                ColumnStats.widest(rows) > 2 && (numbered || laterCells().noneMatch(ColumnStats::isData));
        return rows.size() >= 3 && lists && ColumnStats.isUnique(rows, 0) && repeating <= rows.size() / 10;
    }

    /** Whether rows of several lengths list numbered sites, as hyperedges do. */
    boolean listsGroups() {
        return numbered && ColumnStats.widths(rows) >= 3 && laterCellsAreSites();
    }

    private Stream<String> laterCells() {
        return rows.stream().flatMap(row -> row.fields().stream().skip(2));
    }

    private Set<String> sitesInFirstColumns() {
        Set<String> sites = new HashSet<>(ColumnStats.values(rows, 0));
        sites.addAll(ColumnStats.values(rows, 1));
        return sites;
    }

    /** Times and other large numbers are not. */
    private boolean laterCellsAreInRange() {
        DoubleStream sites = sitesInFirstColumns().stream().mapToDouble(WeightCells::number);
        double bound = ColumnStats.widest(rows) * (sites.max().orElse(0) + 1);
        return laterCells().mapToDouble(WeightCells::number).allMatch(site -> site >= 0 && site <= bound);
    }

    private boolean laterCellsAreSites() {
        return complete
                ? 2 * laterCells().filter(sitesInFirstColumns()::contains).count()
                        >= laterCells().count()
                : ColumnStats.likeness(rows, 1, 2) >= ColumnStats.ALIKE;
    }

    /** The first row whose name seems cut at a separator: its later words are sites, or come before a dictionary. */
    Optional<Row> cutName(Layout layout, boolean open) {
        boolean bare = layout.columns().names().isEmpty();
        List<Row> edges = table.sampleBelow(layout.headings().size());
        List<Row> worded = edges.stream()
                .filter(row -> (bare || row.separator() == ' ') && isWord(row.cell(0)))
                .toList();
        List<Row> longer = worded.stream()
                .filter(row -> words(row) > 2 || (row.width() > 3 && isWord(row.cell(2))))
                .toList();
        boolean triples = worded.stream().allMatch(row -> words(row) == 3);
        Set<String> sites = sitesInFirstColumns();
        sites.removeIf(site -> !isWord(site));
        long shown =
                ColumnStats.count(longer, row -> row.fields().stream().skip(2).anyMatch(sites::contains));
        boolean cut = open && !triples && 4 * shown >= longer.size();
        return longer.stream()
                .filter(row ->
                        cut || (row.separator() == ' ' && row.text().strip().endsWith("}")))
                .findFirst();
    }

    static long words(Row row) {
        return row.fields().stream().filter(ListShape::isWord).count();
    }

    private static boolean isWord(String cell) {
        return !cell.isEmpty() && Character.isLetter(cell.codePointAt(0));
    }
}
