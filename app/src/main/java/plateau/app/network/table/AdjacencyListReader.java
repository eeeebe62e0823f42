package plateau.app.network.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plateau.app.network.build.Direction;
import plateau.app.network.build.LabelKeys;
import plateau.app.network.build.LabelledNetwork;
import plateau.app.network.build.NetworkBuilder;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;
import plateau.app.network.input.ReadOptions;

/** Reads a table in which each row is a site, and then the sites that it has edges to. */
final class AdjacencyListReader {
    /** As in {@code 1: 2 3} or {@code 1: [2, 3]}. */
    private static final Pattern WITH_COLON =
            Pattern.compile("\\s*+([^\\s:,;]++)\\s*+:(?:\\s++[\\[{]?(.*?)[]}]?,?\\s*+)?");

    private static final Pattern NEIGHBOURS = Pattern.compile("neighbou?rs?|adj(acent|acency|list)?|targets?");

    private final NetworkText text;
    private final NetworkBuilder builder;
    private final boolean bipartite;
    private final boolean numeric;
    private final boolean spacesInNames;
    private final Set<String> listed = new HashSet<>();

    private AdjacencyListReader(NetworkText text, ReadOptions options, List<Row> sample) {
        this.text = text;
        builder = new NetworkBuilder(text, options);
        bipartite = options.bipartite().orElse(false);
        numeric = !options.textLabels()
                && ColumnStats.most(sample, row -> labels(row).stream().allMatch(LabelKeys::isWholeNumber));
        spacesInNames = !numeric
                && ColumnStats.hasSpaces(sample.stream()
                        .filter(row -> row.separator() != ' ' && !hasColon(row))
                        .toList());
        if (numeric && !bipartite) {
            builder.takeLabelsAsNumbers();
        }
    }

    static LabelledNetwork read(NetworkText text, ReadOptions options, TextTable table) throws IOException {
        if (options.weights() == ReadOptions.Weights.USE) {
            throw text.error("is read as an adjacency list, which has no weights. Remove weights = use.");
        }
        int headings = options.skipLines().isEmpty() ? headings(table.sample()) : 0;
        table.sample().subList(0, headings).forEach(text::noteHeading);
        AdjacencyListReader reader = new AdjacencyListReader(text, options, table.sample());
        table.forEachRow(headings, reader::add);
        return reader.builder.build();
    }

    /** 1 below a header such as "node, neighbours", else 0. */
    static int headings(List<Row> sample) {
        Predicate<Row> isHeader = row -> ColumnNames.isSite(row.cell(0))
                && NEIGHBOURS.matcher(ColumnNames.stem(row.cell(1))).matches();
        return !sample.isEmpty() && isHeader.test(sample.get(0)) ? 1 : 0;
    }

    static boolean hasColon(Row row) {
        return WITH_COLON.matcher(row.text()).region(0, row.end()).matches();
    }

    private static List<String> labels(Row row) {
        Matcher colon = WITH_COLON.matcher(row.text()).region(0, row.end());
        if (!colon.matches()) {
            return row.fields();
        }
        List<String> labels = new ArrayList<>(List.of(colon.group(1)));
        if (colon.group(2) != null) {
            labels.addAll(Row.parse(colon.group(2)).fields());
        }
        return labels;
    }

    private void add(Row row) {
        boolean alone = spacesInNames && row.separator() == ' ' && row.width() > 1;
        List<String> labels = alone ? List.of(String.join(" ", row.cells())) : labels(row);
        if (numeric && !labels.stream().allMatch(LabelKeys::isWholeNumber)) {
            throw text.error(row, Layout.NOT_A_NUMBER);
        }
        if (!listed.add(labels.get(0))) {
            throw text.error(
                    row,
                    "is a second line for the site " + Place.quoted(labels.get(0)) + ". In an adjacency list, each"
                            + " site has one line, which starts with its own label.");
        }
        String site = bipartite ? NetworkBuilder.left(labels.get(0)) : labels.get(0);
        builder.addSite(site);
        for (String neighbour : labels.subList(1, labels.size())) {
            builder.addEdge(site, bipartite ? NetworkBuilder.right(neighbour) : neighbour, 1, Direction.UNSTATED);
        }
    }
}
