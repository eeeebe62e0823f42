package plateau.app.network.table;

import java.io.IOException;
import java.util.List;
import plateau.app.network.build.LabelledNetwork;
import plateau.app.network.input.NetworkFormat;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.ReadOptions;

/** Reads plain rows and columns as the kind of table that the user names, or that they plainly are. It refuses a doubt. */
public final class TableReader {
    private static final String OR_EDGES =
            ", or columns = [1, 2] if each line is one edge between its first two cells.";

    private TableReader() {}

    /** Takes the lines that {@code skip-lines} has passed over. */
    public static LabelledNetwork read(NetworkText text, ReadOptions options, List<String> skipped) throws IOException {
        TextTable table = new TextTable(text, options, skipped);
        ListShape list = new ListShape(table);
        boolean open = options.columns().isEmpty() && !table.preamble().isKonect();
        boolean detects = open && options.format() == NetworkFormat.AUTO;
        NetworkFormat format = detects ? detect(table, list) : options.format();
        if (detects && format != NetworkFormat.EDGES) {
            text.note("took it for " + format.description() + ".");
        }
        if (format == NetworkFormat.ADJACENCY_MATRIX) {
            return AdjacencyMatrixReader.read(text, options, table);
        }
        if (format == NetworkFormat.ADJACENCY_LIST) {
            return AdjacencyListReader.read(text, options, table);
        }
        Layout layout = Layout.of(text, table, options);
        if (detects && !layout.columns().certain()) {
            refuseOtherKinds(text, table, list);
        }
        list.cutName(layout, open).ifPresent(row -> {
            throw text.error(row, "has more than two words for its sites. " + Layout.QUOTE);
        });
        return new EdgeListReader(text, options, table, layout).read();
    }

    private static NetworkFormat detect(TextTable table, ListShape list) {
        if (MatrixShape.of(table).isPlainlyMatrix()) {
            return NetworkFormat.ADJACENCY_MATRIX;
        }
        return list.isPlainlyAdjacencyList() ? NetworkFormat.ADJACENCY_LIST : NetworkFormat.EDGES;
    }

    private static void refuseOtherKinds(NetworkText text, TextTable table, ListShape list) {
        if (MatrixShape.of(table).mayBeMatrix()) {
            throw text.error("may be a matrix. In the graph block, set format = adjacency-matrix if it is" + OR_EDGES);
        }
        if (table.preamble().isAdjacencyList() || list.mayBeAdjacencyList()) {
            throw text.error("may be an adjacency list. In the graph block, set format = adjacency-list if each line"
                    + " is a site and its neighbours" + OR_EDGES);
        }
        if (list.listsGroups()) {
            throw text.error("seems to list groups of sites, since its lines differ in length. Plateau reads no"
                    + " hyperedges: write one edge on each line.");
        }
    }
}
