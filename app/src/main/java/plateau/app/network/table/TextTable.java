package plateau.app.network.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.ReadOptions;

/** A file of rows and columns, with a sample from its start from which its layout is inferred. */
public final class TextTable {
    private static final int SAMPLE = 1000;
    private static final String COMMA_FIRST = "\t,; ";

    /** The rows of a large matrix are long. */
    private static final int MOST_CELLS_IN_SAMPLE = 1_000_000;

    private static final int FEWEST_ROWS_IN_SAMPLE = 5;

    private final Rows rows;
    private final List<Row> sample = new ArrayList<>();
    private final Preamble preamble;
    private final boolean complete;
    private final char separator;

    /** Takes the lines that {@code skip-lines} has passed over. */
    public TextTable(NetworkText text, ReadOptions options, List<String> skipped) throws IOException {
        rows = new Rows(text, options);
        complete = takeSample();
        sample.sort(Comparator.comparingLong(Row::line));
        separator = options.separator().orElseGet(() -> Separators.of(sample));
        if (options.separator().isEmpty() && separator == ',') {
            rows.splitBy(COMMA_FIRST);
            sample.replaceAll(row -> row.splitBy(COMMA_FIRST));
        }
        List<String> above = new ArrayList<>(skipped);
        above.addAll(rows.commentsAbove());
        preamble = new Preamble(above);
    }

    private boolean takeSample() throws IOException {
        long cells = 0;
        while (sample.size() < SAMPLE && (cells < MOST_CELLS_IN_SAMPLE || sample.size() < FEWEST_ROWS_IN_SAMPLE)) {
            Row row = rows.next();
            if (row == null) {
                return true;
            }
            sample.add(row);
            cells += row.cells().size() + row.text().length() / 100;
        }
        return false;
    }

    char separator() {
        return separator;
    }

    public List<Row> sample() {
        return sample;
    }

    /** The sample without so many headings. */
    List<Row> sampleBelow(int headings) {
        return sample.subList(headings, sample.size());
    }

    /** Whether the sample is known to be the whole table. */
    boolean isComplete() {
        return complete;
    }

    Preamble preamble() {
        return preamble;
    }

    /** Reads all rows after so many headings. It can be called once. */
    public void forEachRow(int headings, Consumer<Row> action) throws IOException {
        sampleBelow(headings).forEach(action);
        for (Row row = rows.next(); row != null; row = rows.next()) {
            action.accept(row);
        }
    }

    public List<Row> doubtfulComments() {
        return rows.held();
    }
}
