package plateau.app.network.table;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import plateau.app.network.build.Direction;
import plateau.app.network.build.LabelKeys;
import plateau.app.network.build.LabelledNetwork;
import plateau.app.network.build.NetworkBuilder;
import plateau.app.network.input.NetworkFileException;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;
import plateau.app.network.input.ReadOptions;
import plateau.app.network.input.ReadOptions.Weights;

/** Reads a table with one edge in each row. */
final class EdgeListReader {
    private static final Set<String> PLACEHOLDERS =
            Set.of("NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null", "None");

    private final NetworkText text;
    private final ReadOptions options;
    private final TextTable table;
    private final Layout layout;
    private final EdgeColumns columns;
    private final List<Row> sample;
    private final NetworkBuilder builder;
    private final Optional<WeightColumn> weights;
    private final ColumnCheck columnCheck;
    private final boolean bipartite;

    /** Gephi's column that says Directed or Undirected. */
    private final OptionalInt typeColumn;

    /** Whether empty cells are mere padding. Where further columns count, they must not shift one into a label's place. */
    private final boolean closesGaps;

    /** The columns that surely hold no weights. */
    private final BitSet accountedFor = new BitSet();

    private long rows;
    private @Nullable Row firstEdge;
    private @Nullable Row firstWithMore;
    private Optional<String> placeholder = Optional.empty();

    EdgeListReader(NetworkText text, ReadOptions options, TextTable table, Layout layout) {
        this.text = text;
        this.options = options;
        this.table = table;
        this.layout = layout;
        columns = layout.columns();
        sample = table.sampleBelow(layout.headings().size());
        builder = new NetworkBuilder(text, options);
        weights = options.weights() == Weights.USE && !sample.isEmpty()
                ? Optional.of(new WeightColumn(text, options, table.preamble(), columns, sample))
                : Optional.empty();
        columnCheck = new ColumnCheck(text, columns);
        bipartite = options.bipartite().orElse(table.preamble().isBipartite());
        typeColumn = columns.named("Type");
        closesGaps = options.weights() == Weights.REFUSE && options.columns().isEmpty() && columns.endsComeFirst();
        IntStream.range(0, Math.max(columns.names().size(), ColumnStats.widest(sample)))
                .filter(column -> !columns.mayHoldWeights(column))
                .forEach(accountedFor::set);
    }

    static boolean isPlaceholder(String label) {
        return label.length() <= 4 && PLACEHOLDERS.contains(label);
    }

    LabelledNetwork read() throws IOException {
        layout.headings().forEach(text::noteHeading);
        if (layout.numeric() && !bipartite) {
            builder.takeLabelsAsNumbers();
        }
        builder.declareAll(table.preamble().direction());
        readRows();
        if (!columns.certain()) {
            columnCheck.check();
        }
        boolean mayHaveHeading = options.skipLines().isEmpty() && columns.endsComeFirst() && !bipartite;
        FirstRowCheck top = new FirstRowCheck(text, sample.isEmpty() ? Row.parse("") : sample.get(0), rows - 1);
        boolean matrixSize = options.skipLines().isEmpty() && !columns.certain() && top.isMatrixSize(sample);
        // As a self-loop, a square matrix's size does no harm, unless it declares sites that have no edge.
        if (matrixSize
                && (options.weights() != Weights.IGNORE
                        || !top.first().cell(0).equals(top.first().cell(1)))) {
            throw top.matrixSizeError();
        }
        accountForOtherColumns();
        EdgeListNotes notes = new EdgeListNotes(text, table, layout, bipartite);
        notes.warnOfComments(builder, Optional.ofNullable(firstEdge));
        LabelledNetwork read = builder.build();
        if (matrixSize && !top.first().cell(0).equals("" + read.network().sites())) {
            throw top.matrixSizeError();
        }
        if (mayHaveHeading && firstEdge != null) {
            new FirstRowCheck(text, firstEdge, rows - 1)
                    .check(read, !layout.numeric() && layout.headings().isEmpty());
        }
        placeholder.ifPresent(label ->
                text.warn(label + " was taken for the name of a site. If it marks a missing value, remove its lines."));
        if (bipartite || options.bipartite().isEmpty()) {
            notes.describeSides();
        }
        notes.compareWithDeclaredSizes(rows, read.network().sites());
        return read;
    }

    /** A row that seems malformed may only show that the sites are in other columns. */
    private void readRows() throws IOException {
        try {
            table.forEachRow(layout.headings().size(), this::add);
        } catch (NetworkFileException malformed) {
            if (!columns.certain() && table.isComplete()) {
                ColumnCheck whole = new ColumnCheck(text, columns);
                sample.forEach(whole::offer);
                whole.check();
            }
            throw malformed;
        }
    }

    private void add(Row row) {
        rows++;
        List<String> cells = closesGaps ? row.fields() : row.cells();
        Optional<String> fault = layout.fault(row, cells);
        if (fault.isPresent()) {
            throw malformed(row, fault.get());
        }
        String from = label(cells.get(columns.from()), row);
        String to = label(cells.get(columns.to()), row);
        if (cells.size() > 2 && firstWithMore == null && hasMore(cells)) {
            firstWithMore = row;
        }
        columnCheck.offer(row);
        double weight = weights.isPresent() ? weights.get().of(row) : 1;
        boolean joins = bipartite
                ? builder.addEdge(NetworkBuilder.left(from), NetworkBuilder.right(to), weight, Direction.UNSTATED)
                : builder.addEdge(from, to, weight, direction(row));
        if (joins && firstEdge == null) {
            firstEdge = row;
        }
    }

    private String label(String label, Row row) {
        if (layout.numeric() ? !LabelKeys.isWholeNumber(label) : !options.textLabels() && Layout.looksLikeData(label)) {
            throw malformed(row, layout.numeric() ? Layout.NOT_A_NUMBER : "has data for a label. " + Layout.IF_A_NAME);
        }
        placeholder = !layout.numeric() && isPlaceholder(label) ? Optional.of(label) : placeholder;
        return layout.numeric() && bipartite ? LabelKeys.inDigits(label) : label;
    }

    private Direction direction(Row row) {
        String type = typeColumn.isPresent() ? row.cell(typeColumn.getAsInt()) : "";
        if (type.equalsIgnoreCase("directed")) {
            return Direction.ONE_WAY;
        }
        return type.equalsIgnoreCase("undirected") ? Direction.BOTH_WAYS : Direction.UNSTATED;
    }

    private boolean hasMore(List<String> cells) {
        return IntStream.range(0, cells.size())
                .anyMatch(at -> !accountedFor.get(at) && !cells.get(at).isEmpty());
    }

    private NetworkFileException malformed(Row row, String sentence) {
        String heading = firstEdge == null ? " If it is a heading, set skip-lines = " + row.line() + "." : "";
        return text.error(row, sentence + heading);
    }

    private void accountForOtherColumns() {
        Row row = firstWithMore == null ? firstEdge : firstWithMore;
        if (row == null || (firstWithMore == null && columns.endsComeFirst())) {
            return;
        }
        List<String> cells = closesGaps ? row.fields() : row.cells();
        String ends = Place.quoted(cells.get(columns.from())) + " and " + Place.quoted(cells.get(columns.to()));
        if (firstWithMore != null
                && options.weights() == Weights.REFUSE
                && options.columns().isEmpty()) {
            throw text.error(
                    row,
                    "has " + row.fields().size() + " columns, and an edge has two. If this one joins " + ends
                            + ", set weights = ignore in the graph block to drop the rest"
                            + (mayBeWeighted(cells) ? ", or weights = use if a weight is among it." : ".")
                            + " If not, name the sites' columns with the key columns.");
        }
        boolean dropsWeights = firstWithMore != null && weights.isEmpty();
        text.note("took the sites from columns " + (columns.from() + 1) + " and " + (columns.to() + 1) + ", such as "
                + ends + (dropsWeights ? ", and ignored the weights and all else." : "."));
    }

    private boolean mayBeWeighted(List<String> cells) {
        return IntStream.range(0, cells.size())
                .anyMatch(at -> columns.mayHoldWeights(at) && ColumnStats.isData(cells.get(at)));
    }
}
