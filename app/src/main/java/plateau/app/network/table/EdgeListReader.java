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
import plateau.app.network.input.WeightCells;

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
        boolean matrixSize = options.skipLines().isEmpty() && options.columns().isEmpty() && startsWithMatrixSize();
        if (matrixSize
                && (options.weights() != Weights.IGNORE
                        || !sample.get(0).cell(0).equals(sample.get(0).cell(1)))) {
            throw firstRowCheck(sample.get(0)).matrixSizeError();
        }
        accountForOtherColumns();
        EdgeListNotes notes = new EdgeListNotes(text, table, layout, bipartite);
        notes.warnOfComments(builder, Optional.ofNullable(firstEdge));
        LabelledNetwork read = builder.build();
        if (matrixSize
                && !sample.get(0).cell(0).equals(Integer.toString(read.network().sites()))) {
            throw firstRowCheck(sample.get(0)).matrixSizeError();
        }
        if (mayHaveHeading && firstEdge != null) {
            firstRowCheck(firstEdge).check(read, !layout.headings().isEmpty());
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

    private FirstRowCheck firstRowCheck(Row row) {
        return new FirstRowCheck(text, row, rows - 1);
    }

    private boolean startsWithMatrixSize() {
        return !sample.isEmpty()
                && !columns.certain()
                && firstRowCheck(sample.get(0)).isMatrixSize(sample);
    }

    private void add(Row row) {
        rows++;
        List<String> cells = closesGaps ? row.fields() : row.cells();
        checkShape(row, cells);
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

    private void checkShape(Row row, List<String> cells) {
        if (cells.size() <= Math.max(columns.from(), columns.to())
                || cells.get(columns.from()).isEmpty()
                || cells.get(columns.to()).isEmpty()) {
            throw malformed(
                    row,
                    columns.endsComeFirst()
                            ? "is not an edge. Give two labels, with a space, tab, comma or semicolon between."
                            : "is not an edge: it needs labels in columns " + (columns.from() + 1) + " and "
                                    + (columns.to() + 1) + ".");
        }
        if (layout.separators().indexOf(row.separator()) < 0) {
            throw malformed(
                    row, "has another separator than the other lines. Use theirs, and quote a name that has one.");
        }
        if (!columns.endsComeFirst() && row.separator() != ',' && isRagged(row)) {
            throw text.error(
                    row,
                    "has " + row.width() + " columns, and the first edge has "
                            + sample.get(0).width()
                            + ". Write one edge on each line, and quote a name that has a space.");
        }
    }

    /** Without a header, a longer row may list more sites. Between spaces, a missing cell shifts the others. */
    private boolean isRagged(Row row) {
        return row.width() != sample.get(0).width()
                && (row.separator() == ' ' || columns.names().isEmpty());
    }

    private String label(String label, Row row) {
        if (!layout.numeric()) {
            placeholder = isPlaceholder(label) ? Optional.of(label) : placeholder;
            return label;
        }
        if (!LabelKeys.isWholeNumber(label)) {
            throw malformed(
                    row,
                    "has a label that is not a whole number, unlike the other lines. Correct it, or set labels = text"
                            + " if it is a name.");
        }
        return bipartite ? LabelKeys.inDigits(label) : label;
    }

    private Direction direction(Row row) {
        String type = typeColumn.isPresent() ? row.cell(typeColumn.getAsInt()) : "";
        if (type.equalsIgnoreCase("directed")) {
            return Direction.ONE_WAY;
        }
        return type.equalsIgnoreCase("undirected") ? Direction.BOTH_WAYS : Direction.UNSTATED;
    }

    private boolean hasMore(List<String> cells) {
        for (int column = 0; column < cells.size(); column++) {
            if (!cells.get(column).isEmpty() && !accountedFor.get(column)) {
                return true;
            }
        }
        return false;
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
                .filter(columns::mayHoldWeights)
                .mapToObj(cells::get)
                .anyMatch(cell -> WeightCells.isNumber(cell) || cell.startsWith("{"));
    }
}
