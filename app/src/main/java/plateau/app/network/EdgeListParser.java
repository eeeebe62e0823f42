package plateau.app.network;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plateau.app.files.TextLines;
import plateau.physics.graph.Network;

/** Turns the rows of an edge list into pairs of sites, numbered in the order of their labels. */
final class EdgeListParser {
    private static final int MOST_PAIRS = 500_000_000;

    /**
     * What an edge list holds.
     *
     * @param ends two sites for each of the pairs, of which none is a self-loop
     * @param placeholder a label that usually stands for a missing value
     * @param first the first row that was taken for an edge
     */
    record Pairs(
            int sites,
            IntArrayList ends,
            long selfLoops,
            boolean hadWeights,
            Optional<String> placeholder,
            List<Row> headings,
            Row first) {
        int count() {
            return ends.size() / 2;
        }

        Network network() {
            return Network.fromPairs(sites, ends.buffer, count());
        }

        /** Gives each site its new number, in place. */
        Pairs renumber(int[] numbers) {
            for (int index = 0; index < ends.size(); index++) {
                ends.set(index, numbers[ends.get(index)]);
            }
            return this;
        }
    }

    private final Path file;
    private final EdgeListFormat format;
    private final TextLines text;
    private final IntArrayList ends = new IntArrayList();
    private long line;
    private long selfLoops;
    private boolean hadWeights;
    private @Nullable Row first;

    EdgeListParser(Path file, EdgeListFormat format, TextLines text) {
        this.file = file;
        this.format = format;
        this.text = text;
    }

    Pairs parse() throws IOException {
        List<Row> sample = sample();
        Layout layout = Layout.of(sample, format);
        List<Row> headings = sample.subList(0, layout.headings());
        for (Row heading : headings) {
            if (sample.size() > headings.size()
                    && Layout.namesLaterColumns(heading)
                    && sample.get(headings.size()).fields().size() > 2) {
                throw new EdgeListException(
                        file, heading, "has a column before the two sites. Save the file without it (index=False).");
            }
        }
        Labels labels = new Labels(layout.numeric());
        sample.subList(headings.size(), sample.size()).forEach(row -> add(row, layout, labels));
        for (Row row = next(); row != null; row = next()) {
            add(row, layout, labels);
        }
        if (first == null) {
            throw new EdgeListException(file, "holds no edge between two different sites. Write one on each line: 1 2");
        }
        return new Pairs(labels.count(), ends, selfLoops, hadWeights, labels.placeholder(), headings, first)
                .renumber(labels.ranks());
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

    private void add(Row row, Layout layout, Labels labels) {
        List<String> fields = fields(row);
        if (layout.separators().indexOf(row.separator()) < 0) {
            throw malformed(
                    row, "has another separator than the other lines. Use theirs, and quote a name that has one.");
        }
        if (labels.same(fields.get(0), fields.get(1))) {
            selfLoops++;
            return;
        }
        int from = labels.indexOf(fields.get(0));
        int to = labels.indexOf(fields.get(1));
        if (from == Labels.NOT_A_NUMBER || to == Labels.NOT_A_NUMBER) {
            throw malformed(
                    row,
                    "has a label that is not a whole number, unlike the other lines. Correct it, or set labels = text"
                            + " if it is a name.");
        }
        if (ends.size() == 2 * MOST_PAIRS) {
            throw new EdgeListException(file, "has more than the limit of " + MOST_PAIRS + " edges.");
        }
        ends.add(from, to);
        if (first == null) {
            first = row;
        }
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
        hadWeights |= row.fields().size() > 2;
        return fields;
    }

    private EdgeListException malformed(Row row, String sentence) {
        String heading = first == null ? " If it is a heading, set skip-lines = " + row.line() + "." : "";
        return new EdgeListException(file, row, sentence + heading);
    }
}
