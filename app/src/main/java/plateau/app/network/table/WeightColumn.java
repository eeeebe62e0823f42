package plateau.app.network.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;
import plateau.app.network.input.ReadOptions;
import plateau.app.network.input.WeightCells;

/** The weights of an edge list, for {@code weights = use}. */
final class WeightColumn {
    /** As NetworkX writes it: {'weight': 2.5}. */
    private static final Pattern IN_DICTIONARY =
            Pattern.compile("['\"]weight['\"]\\s*+:\\s*+(?:np\\.\\w++\\()?([^,})]*+)");

    /** The seconds from 1970 to 1973. */
    private static final double EARLIEST_TIME = 1e8;

    private final NetworkText text;
    private final WeightCells cells;
    private final int column;

    /** A longer row may have its weight elsewhere, or split at a decimal comma. */
    private final int mostCells;

    WeightColumn(NetworkText text, ReadOptions options, Preamble preamble, EdgeColumns ends, List<Row> edges) {
        this.text = text;
        cells = new WeightCells(text, options.weights());
        boolean named = options.columns().size() > 2;
        boolean fixed = named || preamble.isKonect();
        List<String> names = ends.names();
        column = named
                ? EdgeColumns.place(text, names, options.columns().get(2))
                : fixed ? 2 : find(ends, edges, options);
        mostCells = fixed ? Integer.MAX_VALUE : Math.max(column + 1, names.size());
        ColumnStats.values(edges, column).forEach(cells::preview);
        String name = ends.name(column).isEmpty() ? "" : ", " + Place.quoted(ends.name(column));
        text.note("took the weights from column " + (column + 1) + name + ".");
    }

    private int find(EdgeColumns ends, List<Row> edges, ReadOptions options) {
        int width = Math.max(ends.names().size(), edges.get(0).width());
        List<Integer> others =
                IntStream.range(0, width).filter(ends::mayHoldWeights).boxed().toList();
        List<Integer> named = others.stream()
                .filter(at -> ColumnNames.isWeight(ends.name(at)))
                .toList();
        if (ends.named("weight").isPresent() || named.size() == 1) {
            return ends.named("weight").orElseGet(() -> named.get(0));
        }
        if (others.isEmpty() && ColumnStats.widest(edges) > width) {
            return width;
        }
        if (others.isEmpty()) {
            throw text.error("has no column of weights. Remove weights = use, or set weights = count to weigh each edge"
                    + " by its number of lines.");
        }
        if (others.size() > 1 || !options.columns().isEmpty() || holdsTimes(edges, others.get(0))) {
            throw text.error(
                    edges.get(0),
                    "does not show which column is the weight, if any. In the graph block, set columns to the numbers"
                            + " or names of three: the two sites, and then the weight.");
        }
        return others.get(0);
    }

    private static boolean holdsTimes(List<Row> edges, int column) {
        double[] numbers = ColumnStats.numbers(edges, column);
        return ColumnStats.isWhole(edges, column) && Arrays.stream(numbers).allMatch(number -> number > EARLIEST_TIME);
    }

    double of(Row row) {
        if (row.width() > mostCells) {
            throw text.error(row, "has " + row.width() + " columns, and others have " + mostCells + ". Correct it.");
        }
        String cell = row.cell(column);
        if (cell.startsWith("{")) {
            Matcher weight = IN_DICTIONARY.matcher(cell);
            cell = weight.find() ? weight.group(1).strip() : "";
        }
        return cells.weight(cell, row);
    }
}
