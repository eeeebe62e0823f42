package plateau.app.network.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import plateau.app.network.input.NetworkText;
import plateau.app.network.table.Row;

/**
 * The columns of the site and its rate, counted from 0.
 *
 * @param width the number of cells that a row may have
 */
record RateColumns(int site, int rate, int width) {
    static final RateColumns FIRST_TWO = new RateColumns(0, 1, 2);

    private static final Pattern RATE = Pattern.compile("(?i).*(rate|death|recover).*|gamma|mu|delta|[γμδ]");
    private static final Pattern SITE = Pattern.compile("(?i)(site|node|vertex)?\\W?_?(id|name|label)?");

    static boolean namesRate(Row row) {
        return row.fields().stream().anyMatch(RATE.asMatchPredicate());
    }

    /** Takes the usual number of cells in the rows below the header. */
    static RateColumns of(NetworkText text, Row header, int width) {
        List<String> names = new ArrayList<>(header.cells().subList(0, header.width()));
        // R leaves the column of its row names out of the header.
        if (names.size() == width - 1 && (names.size() == 1 || header.text().startsWith("\""))) {
            names.add(0, "");
        }
        List<Integer> named = IntStream.range(0, names.size())
                .filter(column ->
                        !names.get(column).isEmpty() && !names.get(column).startsWith("Unnamed: "))
                .boxed()
                .toList();
        List<Integer> rates = matching(RATE, names, named);
        if (width <= 2) {
            return names.size() == 2 && rates.equals(List.of(0)) ? new RateColumns(1, 0, 2) : FIRST_TWO;
        }
        List<Integer> others =
                named.stream().filter(column -> !rates.contains(column)).toList();
        List<Integer> sites = others.size() == 1 ? others : matching(SITE, names, others);
        if (rates.size() == 1 && sites.size() == 1) {
            return new RateColumns(sites.get(0), rates.get(0), names.size());
        }
        if (named.size() == 2) {
            return new RateColumns(named.get(0), named.get(1), names.size());
        }
        throw text.error(
                header, "does not show which columns hold the site and its rate. Call one of them site, and one rate.");
    }

    private static List<Integer> matching(Pattern pattern, List<String> names, List<Integer> columns) {
        return columns.stream()
                .filter(column -> pattern.matcher(names.get(column)).matches())
                .toList();
    }
}
