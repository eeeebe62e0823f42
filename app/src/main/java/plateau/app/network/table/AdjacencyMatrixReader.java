package plateau.app.network.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import plateau.app.network.build.Direction;
import plateau.app.network.build.LabelledNetwork;
import plateau.app.network.build.NetworkBuilder;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;
import plateau.app.network.input.ReadOptions;
import plateau.app.network.input.WeightCells;

/** Reads a matrix of numbers. An entry other than 0 is an edge from its row to its column. */
final class AdjacencyMatrixReader {
    private static final String TWO_SIDES = " If its rows and columns are two sides, set bipartite = true.";

    private final NetworkText text;
    private final MatrixShape shape;
    private final int columns;
    private final boolean bipartite;
    private final boolean omitsZeros;
    private final NetworkBuilder builder;
    private final WeightCells weights;
    private final Map<String, Integer> columnOfLabel = new HashMap<>();
    private final Set<String> rowLabels = new HashSet<>();

    /** The label of each site: the columns first, and then the rows if they are a side of their own. */
    private final List<String> labels = new ArrayList<>();

    private AdjacencyMatrixReader(NetworkText text, ReadOptions options, MatrixShape shape) {
        this.text = text;
        this.shape = shape;
        columns = shape.columns();
        omitsZeros = shape.omitsZeros();
        bipartite = options.bipartite().orElse(false);
        builder = new NetworkBuilder(text, options);
        weights = new WeightCells(text, options.weights());
        shape.rows().forEach(row -> row.cells().forEach(weights::preview));
    }

    static LabelledNetwork read(NetworkText text, ReadOptions options, TextTable table) throws IOException {
        MatrixShape shape = MatrixShape.of(table);
        AdjacencyMatrixReader reader = new AdjacencyMatrixReader(text, options, shape);
        table.sample().subList(0, MatrixShape.titles(table.sample())).forEach(text::noteHeading);
        reader.addColumns();
        table.forEachRow(table.sample().size() - shape.rows().size(), reader::add);
        if (!reader.bipartite && reader.rowLabels.size() != reader.columns) {
            throw text.error(
                    "has " + reader.rowLabels.size() + " rows and " + reader.columns + " columns." + TWO_SIDES);
        }
        reader.builder.label(site -> reader.labels.get((int) site));
        return reader.builder.build();
    }

    private void addColumns() {
        List<String> above = shape.columnLabels();
        for (int column = 0; column < columns; column++) {
            String label = above.isEmpty() ? Integer.toString(column + 1) : above.get(column);
            if (label.isEmpty() || columnOfLabel.put(label, column) != null) {
                throw text.error("needs a label of its own for each column, and has " + Place.quoted(label)
                        + " for column " + (column + 1) + ".");
            }
            labels.add(bipartite ? NetworkBuilder.right(label) : label);
            builder.addSite(column);
        }
    }

    private void add(Row row) {
        int site = site(row);
        if (row.width() > shape.offset() + columns) {
            throw text.error(row, "has more entries than the " + columns + " columns of the matrix.");
        }
        for (int column = 0; column < columns; column++) {
            String entry = row.cell(shape.offset() + column);
            if (WeightCells.isZero(entry)
                    || (omitsZeros && entry.isEmpty())
                    || (site == column && !WeightCells.isNumber(entry))) {
                continue;
            }
            if (!WeightCells.isNumber(entry)) {
                throw text.error(
                        row, "has no number as its entry " + (column + 1) + ". Write 0 where there is no edge.");
            }
            double weight = site == column ? 1 : weights.weight(entry, row);
            builder.addEdge(site, column, weight, bipartite ? Direction.UNSTATED : Direction.ONE_WAY);
        }
    }

    /** The site of a row, which its label tells if the columns have labels too, and otherwise its place. */
    private int site(Row row) {
        int index = rowLabels.size();
        String label = shape.labelsRows() ? row.cell(0) : Integer.toString(index + 1);
        if (label.isEmpty() || !rowLabels.add(label)) {
            throw text.error(row, "needs a label of its own, as each row of the matrix does.");
        }
        if (bipartite) {
            labels.add(NetworkBuilder.left(label));
            builder.addSite(columns + (long) index);
            return columns + index;
        }
        if (shape.labelsRows() && !shape.columnLabels().isEmpty()) {
            // R calls the columns of numbered rows V1 or X1, and so on, and puts dots for the spaces in a name.
            return Stream.of(label, "V" + label, "X" + label, label.replaceAll("[^\\p{L}\\p{N}_]", "."))
                    .filter(columnOfLabel::containsKey)
                    .map(columnOfLabel::get)
                    .findFirst()
                    .orElseThrow(() ->
                            text.error(row, "has a label that no column has. Correct it if it is a slip." + TWO_SIDES));
        }
        if (index == columns) {
            throw text.error(row, "is one row more than the " + columns + " columns of the matrix." + TWO_SIDES);
        }
        if (shape.labelsRows()) {
            labels.set(index, label);
        }
        return index;
    }
}
