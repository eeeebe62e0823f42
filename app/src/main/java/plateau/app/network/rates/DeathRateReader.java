package plateau.app.network.rates;

import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plateau.app.network.build.LabelledNetwork;
import plateau.app.network.build.SiteLookup;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;
import plateau.app.network.input.ReadOptions;
import plateau.app.network.input.WeightCells;
import plateau.app.network.table.Row;
import plateau.app.network.table.TextTable;
import plateau.physics.plan.Point;

/** Reads rows of a site and its rate of death. Since the labels are known, they settle what a row leaves in doubt. */
public final class DeathRateReader {
    private static final double SLOWEST = 1e-6;
    private static final double FASTEST = 1e6;

    /** A label that may hold any separator, and then a number. */
    private static final Pattern LABEL_AND_NUMBER = Pattern.compile("(.{1,1000}?)[\\s,;]++([\\d.,eE+-]++)");

    private final NetworkText text;
    private final SiteLookup sites;
    private final WeightCells numbers;

    /** 0 until a row gives one. */
    private final double[] rates;

    private RateColumns columns = RateColumns.FIRST_TWO;

    private DeathRateReader(NetworkText text, LabelledNetwork network) {
        this.text = text;
        sites = new SiteLookup(network.labels());
        numbers = new WeightCells(text, ReadOptions.Weights.USE);
        rates = new double[network.network().sites()];
    }

    /** The network with the rates in a text. Takes the options with which the network was read. */
    public static LabelledNetwork read(NetworkText text, ReadOptions options, LabelledNetwork network)
            throws IOException {
        DeathRateReader reader = new DeathRateReader(text, network);
        reader.read(new TextTable(text, options.forSecondTable(), List.of()));
        return new LabelledNetwork(network.network().withDeathRates(reader.finish()), network.labels());
    }

    private void read(TextTable table) throws IOException {
        List<Row> sample = table.sample();
        int headings = headings(sample);
        sample.subList(0, headings).forEach(text::noteHeading);
        if (headings > 0 && headings < sample.size() && isHeader(sample.get(headings - 1), sample.get(headings))) {
            Row first = sample.get(headings);
            columns = RateColumns.of(
                    text, sample.get(headings - 1), wholePair(first).isPresent() ? 2 : first.width());
        }
        sample.forEach(row -> numbers.preview(cells(row).get(1)));
        table.forEachRow(headings, this::add);
        table.doubtfulComments().stream()
                .filter(row -> isSite(cells(row).get(0)))
                .forEach(this::add);
    }

    /** The rows of words at the top, or all up to a header. None names a site, and none lies below a header with "rate". */
    private int headings(List<Row> sample) {
        int headings = 0;
        for (int index = 0; index < sample.size() && !namesSite(sample.get(index)); index++) {
            Row row = sample.get(index);
            char usual = sample.get(sample.size() - 1).separator();
            boolean sentence = row.width() > 2 && row.separator() == ' ' && usual != ' ';
            boolean title = index == headings && (sentence || !hasNumber(row));
            if (title || (index + 1 < sample.size() && isHeader(row, sample.get(index + 1)))) {
                headings = index + 1;
            }
            boolean delimited =
                    usual != ' ' && row.separator() == usual && row.fields().size() > 1;
            if (delimited && RateColumns.namesRate(row)) {
                break;
            }
        }
        return headings;
    }

    /** pandas numbers the columns that have no names. */
    private static boolean isHeader(Row row, Row next) {
        boolean alike = row.width() == 1 ? row.text().startsWith("\"") : row.separator() == next.separator();
        return alike
                && hasNumber(next)
                && (!hasNumber(row)
                        || (row.line() == 1 && String.join(",", row.cells()).matches(",0|,?0,1")));
    }

    private boolean namesSite(Row row) {
        boolean pandas = row.cell(0).isEmpty() && row.line() == 1 && row.cell(1).equals("0");
        return !pandas
                && (wholePair(row).isPresent()
                        || (row.separator() == ' '
                                ? isSite(row.cell(0))
                                : row.fields().stream().anyMatch(this::isSite)));
    }

    private static boolean hasNumber(Row row) {
        return row.fields().stream().anyMatch(WeightCells::isNumber);
    }

    private boolean isSite(String label) {
        return sites.find(label).isPresent();
    }

    /** The row as a known label and a number, whatever separators the label holds. */
    private Optional<List<String>> wholePair(Row row) {
        Matcher pair =
                LABEL_AND_NUMBER.matcher(row.text().substring(0, row.end()).strip());
        boolean fits = pair.matches() && isSite(pair.group(1)) && WeightCells.isNumber(pair.group(2));
        boolean decimalComma = fits && row.separator() == ',' && pair.group(2).contains(",");
        return fits && !decimalComma ? Optional.of(List.of(pair.group(1), pair.group(2))) : Optional.empty();
    }

    /** The label and the rate. The rate is empty in a row that has too many cells. */
    private List<String> cells(Row row) {
        boolean two = columns.width() == 2;
        List<String> cells = two && row.fields().size() == 2 ? row.fields() : row.cells();
        String label = columns.site() < cells.size() ? cells.get(columns.site()) : "";
        boolean fits = columns.rate() < cells.size() && row.fields().size() <= columns.width();
        List<String> plain = List.of(label, fits ? cells.get(columns.rate()) : "");
        return !two || (fits && isSite(label) && WeightCells.isNumber(plain.get(1)))
                ? plain
                : wholePair(row).orElse(plain);
    }

    private void add(Row row) {
        List<String> cells = cells(row);
        String label = cells.get(0);
        if (label.isEmpty() || cells.get(1).isEmpty()) {
            throw text.error(
                    row,
                    "is not a site and its rate. Give these two on each line, or name the columns site and rate in a header.");
        }
        int site = sites.find(label)
                .orElseThrow(() -> text.error(
                        row,
                        "names the site " + Place.quoted(label) + ", which the network does not have. "
                                + sites.advice(label)));
        double rate = rate(cells.get(1), row);
        if (rates[site] != 0 && rates[site] != rate) {
            throw text.error(row, "gives " + Place.quoted(label) + " a second rate. Keep one.");
        }
        rates[site] = rate;
    }

    private double rate(String cell, Row row) {
        double rate = WeightCells.number(cell);
        numbers.preview(cell);
        Optional<String> fault;
        if (Double.isNaN(rate)) {
            fault = Optional.of("which is not a number. Correct it, or remove the line to give the site the rate 1.");
        } else if (WeightCells.isZero(cell)) {
            fault = Optional.of("so a particle there would never die, and nor could the process. Give at least 1e-6.");
        } else if (rate < SLOWEST || rate > FASTEST) {
            fault = Optional.of(
                    "outside the limits of 1e-6 and 1e6. Choose the unit of time so that rates are near 1.");
        } else {
            fault = numbers.doubtAboutMark(cell);
        }
        if (fault.isPresent()) {
            throw text.error(row, "has the rate " + Place.quoted(cell) + ", " + fault.get());
        }
        return rate;
    }

    private double[] finish() {
        DoubleSummaryStatistics given =
                Arrays.stream(rates).filter(rate -> rate > 0).summaryStatistics();
        if (given.getCount() == 0) {
            throw text.error("holds no rate. Write a site and its rate on each line: ann 0.5");
        }
        text.summarise("read death rates from " + Point.decimal(given.getMin()) + " to " + Point.decimal(given.getMax())
                + " for " + given.getCount() + " of the " + rates.length + " sites"
                + (given.getCount() < rates.length ? "; the others have the rate 1." : "."));
        return Arrays.stream(rates).map(rate -> rate > 0 ? rate : 1).toArray();
    }
}
