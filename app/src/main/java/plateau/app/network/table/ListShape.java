package plateau.app.network.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    ListShape(TextTable table) {
        rows = table.sampleBelow(AdjacencyListReader.headings(table.sample()));
        complete = table.isComplete();
        numbered = rows.stream().flatMap(row -> row.fields().stream()).allMatch(LabelKeys::isWholeNumber);
    }

    /** Whether it is an adjacency list beyond reasonable doubt. */
    boolean isPlainlyAdjacencyList() {
        if (!rows.isEmpty() && rows.stream().allMatch(AdjacencyListReader::hasColon) && ColumnStats.isUnique(rows, 0)) {
            return true;
        }
        if (!hasOneRowForEachSite() || (rows.size() == 3 && ColumnStats.widths(rows) == 1)) {
            return false;
        }
        Map<String, Set<String>> lists = new HashMap<>();
        rows.forEach(row -> lists.put(
                row.cell(0), new HashSet<>(row.fields().subList(1, row.fields().size()))));
        boolean symmetric = lists.entrySet().stream()
                .allMatch(list -> list.getValue().stream()
                        .allMatch(other ->
                                !lists.containsKey(other) || lists.get(other).contains(list.getKey())));
        if (!complete) {
            return (symmetric && laterCells().filter(lists::containsKey).count() >= FEWEST_RETURNED)
                    || (numbered && ColumnStats.widths(rows) >= 3);
        }
        // NetworkX lists each edge once, and so ends with sites that have nothing left to list.
        return lists.values().stream().allMatch(lists.keySet()::containsAll)
                && (symmetric || lists.containsValue(Set.of()));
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
        return rows.size() >= 3
                && ColumnStats.widest(rows) > 2
                && ColumnStats.isUnique(rows, 0)
                && (numbered || laterCells().noneMatch(cell -> WeightCells.isNumber(cell) || cell.startsWith("{")))
                && rows.stream()
                                .filter(row -> new HashSet<>(row.fields()).size()
                                        < row.fields().size())
                                .count()
                        <= rows.size() / 10;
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
        double highest = sitesInFirstColumns().stream()
                .mapToDouble(WeightCells::number)
                .max()
                .orElse(0);
        return laterCells()
                .mapToDouble(WeightCells::number)
                .allMatch(site -> site >= 0 && site <= ColumnStats.widest(rows) * (highest + 1));
    }

    private boolean laterCellsAreSites() {
        return complete
                ? 2 * laterCells().filter(sitesInFirstColumns()::contains).count()
                        >= laterCells().count()
                : ColumnStats.likeness(rows, 1, 2) >= ColumnStats.ALIKE;
    }

    /** Whether words past the second are parts of names, or further sites, between spaces. */
    boolean hasMoreWordsThanSites() {
        List<Row> worded = rows.stream()
                .filter(row -> row.separator() == ' ' && isWord(row.cell(0)))
                .toList();
        List<Row> longer = worded.stream().filter(row -> words(row) > 2).toList();
        if (longer.size() == worded.size() && longer.stream().allMatch(row -> words(row) == 3)) {
            return false;
        }
        Set<String> sites = sitesInFirstColumns();
        long shown = longer.stream()
                .filter(row ->
                        row.fields().stream().skip(2).filter(ListShape::isWord).anyMatch(sites::contains))
                .count();
        return shown > 0 && 4 * shown >= longer.size();
    }

    /** NetworkX ends a line with a dictionary, and has nothing but the two names before it. */
    static boolean hasSpacesBeforeDictionary(Row row) {
        return row.separator() == ' ' && row.text().stripTrailing().endsWith("}") && words(row) > 2;
    }

    static long words(Row row) {
        return row.fields().stream().filter(ListShape::isWord).count();
    }

    private static boolean isWord(String cell) {
        return !cell.isEmpty() && Character.isLetter(cell.codePointAt(0));
    }

    /** METIS has the numbers of sites and edges, and then each site's neighbours without its own number. */
    boolean isMetis() {
        if (!numbered
                || rows.size() < 3
                || rows.get(0).width() < 2
                || rows.get(0).width() > 4) {
            return false;
        }
        double sites = WeightCells.number(rows.get(0).cell(0));
        double edges = WeightCells.number(rows.get(0).cell(1));
        List<Row> lists = rows.subList(1, rows.size());
        long cells = lists.stream().mapToLong(Row::width).sum();
        boolean inRange = lists.stream()
                .flatMap(row -> row.fields().stream())
                .mapToDouble(WeightCells::number)
                .allMatch(site -> site >= 1 && site <= sites);
        if (!complete) {
            return inRange && lists.size() <= sites && 2 * edges >= sites && ColumnStats.widths(lists) >= 3;
        }
        boolean weighted =
                rows.get(0).cell(2).matches("0*1[01]*") && lists.size() == sites && cells >= 2 * edges + sites;
        return (weighted && ColumnStats.widths(lists) > 1)
                || (inRange && lists.size() <= sites && cells == 2 * edges && ColumnStats.widest(lists) > 2);
    }
}
