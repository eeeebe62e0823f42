package plateau.app.network.declared;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plateau.app.network.build.Direction;
import plateau.app.network.build.LabelledNetwork;
import plateau.app.network.build.NetworkBuilder;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;
import plateau.app.network.input.ReadOptions;
import plateau.app.network.input.WeightCells;
import plateau.physics.graph.FiniteGraph;

/** Reads a Matrix Market file. An entry is an edge from its row to its column; a matrix that is not square has two sides. */
public final class MatrixMarketReader {
    /** Some collections write one % only. */
    public static final Pattern BANNER = Pattern.compile("(?i)\\s*+%++ *+MatrixMarket[ \\t]++(matrix\\b.*)");

    private final NetworkText text;
    private final ReadOptions options;
    private final WordLines lines;
    private final NetworkBuilder builder;
    private final WeightCells weights;
    private final List<String> banner;

    /** Whether one triangle stands for both. */
    private final boolean mirrored;

    private long rows;
    private long columns;
    private boolean twoSides;

    public MatrixMarketReader(NetworkText text, ReadOptions options) throws IOException {
        this.text = text;
        this.options = options;
        lines = new WordLines(text);
        builder = new NetworkBuilder(text, options);
        weights = new WeightCells(text, options.weights());
        Matcher first = BANNER.matcher(text.head());
        banner = first.lookingAt()
                ? List.of(first.group(1).toLowerCase(Locale.ROOT).split("\\s+"))
                : List.of();
        mirrored = banner.contains("symmetric") || banner.contains("hermitian") || banner.contains("skew-symmetric");
    }

    public LabelledNetwork read() throws IOException {
        boolean dense = banner.contains("array");
        List<String> size = lines.next();
        Place sizeLine = text.place();
        if (size.size() != (dense ? 2 : 3)) {
            throw text.error(sizeLine, "should give the numbers of rows, columns" + (dense ? "." : " and entries."));
        }
        readSize(size);
        if (dense) {
            readAllEntries();
        } else {
            readListedEntries(lines.number(size.get(2), "the number of entries", 0, Integer.MAX_VALUE));
        }
        if (!lines.next().isEmpty()) {
            throw text.error(text.place(), "is one entry more than line " + sizeLine.line() + " declares.");
        }
        long sites = twoSides ? rows + columns : Math.max(rows, columns);
        builder.checkDeclaredSites(sites, sizeLine);
        for (long site = 1; site <= sites; site++) {
            builder.addSite(site);
        }
        if (twoSides) {
            text.note("took the " + rows + " rows and " + columns + " columns for two sides.");
            builder.label(site -> site <= rows
                    ? NetworkBuilder.left(Long.toString(site))
                    : NetworkBuilder.right(Long.toString(site - rows)));
        }
        return builder.build();
    }

    private void readSize(List<String> size) {
        rows = lines.number(size.get(0), "the number of rows", 1, FiniteGraph.MAX_SITES);
        columns = lines.number(size.get(1), "the number of columns", 1, FiniteGraph.MAX_SITES);
        twoSides = options.bipartite().orElse(rows != columns);
        if (mirrored && rows != columns) {
            throw text.error(text.place(), "is not square, although the first line calls the matrix symmetric.");
        }
        boolean unfit = banner.contains("complex") || banner.contains("skew-symmetric");
        if (unfit && options.weights() != ReadOptions.Weights.IGNORE) {
            throw text.error("holds a complex or skew-symmetric matrix, whose entries cannot be rates."
                    + " Set weights = ignore to take its pattern alone.");
        }
    }

    private void readListedEntries(long entries) throws IOException {
        for (long entry = 0; entry < entries; entry++) {
            List<String> words = nextEntry();
            if (words.size() < 2 || (words.size() > 3 && !banner.contains("complex"))) {
                throw text.error(text.place(), "is not an entry. Give a row, a column and at most one value.");
            }
            long row = lines.number(words.get(0), "a row", 1, rows);
            long column = lines.number(words.get(1), "a column", 1, columns);
            // A sparse matrix may store a zero, which is no edge whatever becomes of the weights.
            if (words.size() == 2 || !words.stream().skip(2).allMatch(WeightCells::isZero)) {
                add(row, column, words.size() > 2 ? words.get(2) : "");
            } else {
                builder.addEdge(row, twoSides ? rows + column : column, 0, Direction.UNSTATED);
            }
        }
    }

    /** Column by column; of a mirrored matrix, the lower triangle only. */
    private void readAllEntries() throws IOException {
        for (long column = 1; column <= columns; column++) {
            long top = banner.contains("skew-symmetric") ? column + 1 : mirrored ? column : 1;
            for (long row = top; row <= rows; row++) {
                List<String> words = nextEntry();
                if (words.size() != (banner.contains("complex") ? 2 : 1) || !WeightCells.isNumber(words.get(0))) {
                    throw text.error(text.place(), "is not an entry. Give one number on each line.");
                }
                if (!words.stream().allMatch(WeightCells::isZero)) {
                    add(row, column, words.get(0));
                }
            }
        }
    }

    private List<String> nextEntry() throws IOException {
        List<String> words = lines.next();
        if (words.isEmpty()) {
            throw text.error("has fewer entries than it declares, so it is cut short. Copy it again.");
        }
        return words;
    }

    private void add(long row, long column, String value) {
        if (!twoSides) {
            double weight = row == column ? 1 : weights.weight(value, text.place());
            builder.addEdge(row, column, weight, mirrored ? Direction.BOTH_WAYS : Direction.ONE_WAY);
            return;
        }
        double weight = weights.weight(value, text.place());
        builder.addEdge(row, rows + column, weight, Direction.UNSTATED);
        if (mirrored && row != column) {
            builder.addEdge(column, rows + row, weight, Direction.UNSTATED);
        }
    }
}
