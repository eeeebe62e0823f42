package plateau.app.network.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import plateau.app.network.build.LabelKeys;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;
import plateau.app.network.input.ReadOptions;

/**
 * The columns of an edge list that hold the two ends, counted from 0.
 *
 * @param names the header's name for each column; empty without a header
 * @param certain whether the user or the file says so; otherwise they are just the first two that may be sites
 */
record EdgeColumns(List<String> names, int from, int to, boolean certain) {
    static EdgeColumns choose(
            NetworkText text, ReadOptions options, Preamble preamble, List<Row> headings, List<Row> edges) {
        Optional<Row> header =
                headings.isEmpty() ? preamble.lastAsRow() : Optional.of(headings.get(headings.size() - 1));
        List<String> names = header.filter(row -> !edges.isEmpty() && !preamble.isKonect())
                .map(row -> aligned(row, edges, !headings.isEmpty(), options))
                .orElse(List.of());
        if (!options.columns().isEmpty()) {
            return named(text, names, options.columns());
        }
        if (preamble.isKonect()) {
            return new EdgeColumns(names, 0, 1, true);
        }
        EdgeColumns columns = inferred(names, edges);
        String second = columns.name(columns.to);
        if (names.size() > 2 && second.length() > 2 && (ColumnNames.isTime(second) || ColumnNames.isWeight(second))) {
            throw text.error("has " + Place.quoted(second) + " where the second site is expected. In the graph block,"
                    + " name the two sites' columns, as in columns = [1, 3].");
        }
        return columns;
    }

    /** The names of the columns, if the row can be their header. A comment must fit exactly, and use a known word. */
    private static List<String> aligned(Row header, List<Row> edges, boolean isHeading, ReadOptions options) {
        int width = edges.get(0).width();
        if (header.width() == width - 1 && header.width() >= 2 && hasRowNames(header, edges)) {
            List<String> names = new ArrayList<>(List.of(""));
            names.addAll(header.cells());
            return names;
        }
        boolean asked = options.columns().stream().anyMatch(name -> !LabelKeys.isShortNumber(name));
        boolean known = ColumnNames.ends(header.cells()).isPresent();
        boolean fits = header.width() == width
                || (header.separator() != ' '
                        && header.separator() == edges.get(0).separator()
                        && isHeading);
        return asked || (fits && (isHeading || known)) ? header.cells() : List.of();
    }

    /** R leaves the column of row names out of the header. So may a user that of the weights. */
    private static boolean hasRowNames(Row header, List<Row> edges) {
        boolean quoted = header.text().startsWith("\"") && edges.get(0).text().startsWith("\"");
        boolean sitesFollow = ColumnStats.isWhole(edges, 1)
                ? ColumnStats.isWhole(edges, 2)
                : ColumnStats.isNames(edges, 1) && ColumnStats.isNames(edges, 2);
        if (!sitesFollow || !ColumnStats.isUnique(edges, 0)) {
            return false;
        }
        if (ColumnStats.isWhole(edges, 0) && (quoted || ColumnStats.isNames(edges, 1))) {
            return quoted || ColumnStats.counts(edges, 0, 1);
        }
        return ColumnNames.ends(header.cells()).isPresent()
                && ColumnStats.counts(edges, 0, 1)
                && edges.stream().noneMatch(row -> row.cell(1).equals(row.cell(2)))
                && edges.stream().anyMatch(row -> row.cell(0).equals(row.cell(1)));
    }

    private static EdgeColumns named(NetworkText text, List<String> names, List<String> columns) {
        List<Integer> places =
                columns.stream().map(column -> place(text, names, column)).toList();
        if (places.stream().distinct().count() < places.size()) {
            throw text.error("would have one column read twice. Give different ones in columns.");
        }
        return new EdgeColumns(names, places.get(0), places.get(1), true);
    }

    /** The column that a user gave by its number or its name. */
    static int place(NetworkText text, List<String> names, String column) {
        if (LabelKeys.isShortNumber(column)) {
            return (int) Math.min(Long.parseLong(column), Integer.MAX_VALUE) - 1;
        }
        int place = indexOf(column, names);
        if (place < 0) {
            throw text.error("has no column " + Place.quoted(column) + ". "
                    + (names.isEmpty()
                            ? "It has no header, so give the columns by their numbers from 1."
                            : "Its header is " + Place.quoted(String.join(", ", names)) + "."));
        }
        if (names.lastIndexOf(names.get(place)) != place) {
            throw text.error("has two columns named " + Place.quoted(column) + ". Give their numbers from 1.");
        }
        return place;
    }

    /** A name in another letter case will do, if there is no better. */
    static int indexOf(String name, List<String> names) {
        Optional<String> spelt = names.stream().filter(name::equalsIgnoreCase).findFirst();
        return names.indexOf(names.contains(name) ? name : spelt.orElse(name));
    }

    private static EdgeColumns inferred(List<String> names, List<Row> edges) {
        int first = 0;
        while (first + 2 < names.size()
                && (ColumnNames.isBlank(names.get(first)) || ColumnNames.isTime(names.get(first)))) {
            first++;
        }
        boolean mayBeSites = names.stream().skip(first).limit(2).noneMatch(ColumnNames::isDispensable)
                && ColumnStats.likeness(edges, first, first + 1) >= ColumnStats.ALIKE;
        // In "user, friend, from, to", the last two are dates.
        int limit = mayBeSites ? first + 2 : Integer.MAX_VALUE;
        return ColumnNames.ends(names)
                .filter(ends -> Math.min(ends.from(), ends.to()) < limit)
                .map(ends -> new EdgeColumns(names, ends.from(), ends.to(), true))
                .orElse(new EdgeColumns(names, first, first + 1, false));
    }

    boolean endsComeFirst() {
        return from + to == 1;
    }

    /** Empty if the column has none. */
    String name(int column) {
        return column < names.size() ? names.get(column) : "";
    }

    /** Whether a column is neither an end, nor known to be a time or a row number. */
    boolean mayHoldWeights(int column) {
        return column != from && column != to && !(column < names.size() && ColumnNames.isDispensable(name(column)));
    }

    OptionalInt named(String name) {
        int column = indexOf(name, names);
        return column < 0 || column == from || column == to ? OptionalInt.empty() : OptionalInt.of(column);
    }
}
