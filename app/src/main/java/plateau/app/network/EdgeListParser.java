package plateau.app.network;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import plateau.app.files.TextLines;

/** Turns the rows of an edge list into pairs of sites. */
final class EdgeListParser {
    private static final int MOST_PAIRS = 500_000_000;
    private static final Set<String> PLACEHOLDERS =
            Set.of("NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null", "None");

    /**
     * What an edge list holds.
     *
     * @param bonds without the self-loops
     * @param placeholder a label that programs write for a missing value
     * @param first the first row that was taken for an edge
     */
    record Contents(
            Bonds bonds,
            long selfLoops,
            boolean hadWeights,
            Optional<String> placeholder,
            List<Row> headings,
            Row first) {}

    private final Path file;
    private final EdgeListFormat format;
    private final TextLines text;
    private final Bonds bonds = new Bonds();
    private long line;
    private long selfLoops;
    private boolean hadWeights;
    private Optional<String> placeholder = Optional.empty();
    private @Nullable Row first;

    EdgeListParser(Path file, EdgeListFormat format, TextLines text) {
        this.file = file;
        this.format = format;
        this.text = text;
    }

    Contents parse() throws IOException {
        List<Row> sample = sample();
        Layout layout = Layout.of(sample, format);
        List<Row> headings = sample.subList(0, layout.headings());
        List<Row> edges = sample.subList(layout.headings(), sample.size());
        if (edges.stream().anyMatch(row -> row.fields().size() > 2)) {
            headings.forEach(this::refuseRowNumbers);
        }
        edges.forEach(row -> add(row, layout));
        for (Row row = next(); row != null; row = next()) {
            add(row, layout);
        }
        if (first == null) {
            throw new EdgeListException(file, "holds no edge between two different sites. Write one on each line: 1 2");
        }
        return new Contents(bonds, selfLoops, hadWeights, placeholder, headings, first);
    }

    private void refuseRowNumbers(Row heading) {
        if (Layout.namesLaterColumns(heading)) {
            throw new EdgeListException(
                    file, heading, "has a column before the two sites. Save the file without it (index=False).");
        }
    }

    private List<Row> sample() throws IOException {
        List<Row> sample = new ArrayList<>();
        for (Row row = next(); row != null; row = sample.size() < Layout.SAMPLE ? next() : null) {
            sample.add(row);
        }
        return sample;
    }

    /** The next row that is neither skipped, nor blank, nor a comment. */
    private @Nullable Row next() throws IOException {
        int skipped = format.skipLines().orElse(0);
        for (String raw = text.next(); raw != null; raw = text.next()) {
            Row row = Row.parse(++line, raw);
            if (line > skipped && !row.fields().isEmpty()) {
                return row;
            }
        }
        return null;
    }

    private void add(Row row, Layout layout) {
        List<String> fields = fields(row);
        if (layout.separators().indexOf(row.separator()) < 0) {
            throw malformed(
                    row, "has another separator than the other lines. Use theirs, and quote a name that has one.");
        }
        long from = key(fields.get(0), row, layout);
        long to = key(fields.get(1), row, layout);
        if (from == to) {
            selfLoops++;
            return;
        }
        if (bonds.count() == MOST_PAIRS) {
            throw new EdgeListException(file, "has more than the limit of " + MOST_PAIRS + " edges.");
        }
        bonds.add(from, to);
        if (first == null) {
            first = row;
        }
    }

    private long key(String label, Row row, Layout layout) {
        if (layout.numeric()) {
            return Labels.keyOfNumber(label)
                    .orElseThrow(() -> malformed(
                            row,
                            "has a label that is not a whole number, unlike the other lines. Correct it, or set labels = text"
                                    + " if it is a name."));
        }
        if (label.length() <= 4 && PLACEHOLDERS.contains(label)) {
            placeholder = Optional.of(label);
        }
        return Labels.keyOfName(label);
    }

    /** Where further columns are dropped, an empty cell must not shift one of them into a label's place. */
    private List<String> fields(Row row) {
        if (!row.closed()) {
            throw malformed(row, "leaves a quote or a bracket open. Close it.");
        }
        List<String> fields = format.ignoresWeights() ? row.cells() : row.fields();
        if (fields.size() < 2 || fields.get(0).isEmpty() || fields.get(1).isEmpty()) {
            throw malformed(row, "is not an edge. Give two labels, with a space, tab, comma or semicolon between.");
        }
        if (fields.size() > 2 && !format.ignoresWeights()) {
            throw malformed(
                    row,
                    "has " + fields.size()
                            + " columns, and an edge has two. Plateau has no weighted edges: if the first"
                            + " two columns are the sites, set weights = ignore in the graph block to drop the rest.");
        }
        hadWeights |= fields.size() > 2 && row.fields().size() > 2;
        return fields;
    }

    private EdgeListException malformed(Row row, String sentence) {
        String heading = first == null ? " If it is a heading, set skip-lines = " + row.line() + "." : "";
        return new EdgeListException(file, row, sentence + heading);
    }
}
