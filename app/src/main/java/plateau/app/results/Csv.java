package plateau.app.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.physics.measure.Measures;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;
import plateau.physics.result.NetworkThreshold;
import plateau.physics.result.Observable;
import plateau.physics.result.SweepResult;
import plateau.physics.result.Table;

/** The text of the CSV files. */
final class Csv {
    private static final List<String> SUMMARY = header(
            "sweep,point,process,measure,graph,dimension,size,degree,sites,lambda,particles,initial_density,observable,value,error,theory,flags,theory_error,theory_method");
    private static final String EXTRAPOLATIONS =
            "sweep,graph,dimension,degree,lambda,quantity,value,error,theory,chi2,dof,size,fit,flags,theory_error";
    private static final Pattern FORMULA = Pattern.compile("^(?:[\\s\\p{Z}]*[-=+@＝＋－＠]|[\\t\\r\\n])");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\"\\t\\r\\n]");

    private Csv() {}

    /**
     * The columns that have a fixed place, then one for each other swept key, in the order of their declarations. Before
     * adding another kind of column, name those keys' columns here, so that they stay where they are.
     */
    private static List<String> header(String placed) {
        Stream<String> ofKeys =
                Parameter.all().stream().filter(Parameter::isSwept).map(Csv::column);
        return Stream.concat(Stream.of(placed.split(",")), ofKeys).distinct().toList();
    }

    private static String column(Parameter<?> parameter) {
        return parameter.key().replace('-', '_');
    }

    private static String line(List<String> header, Map<String, String> cells) {
        return header.stream().map(column -> cells.getOrDefault(column, "")).collect(Collectors.joining(",", "", "\n"));
    }

    /** A header line, and a line for each row. */
    static String of(Table table) {
        List<double[]> columns = table.names().stream().map(table::column).toList();
        StringBuilder csv = new StringBuilder(String.join(",", table.names())).append('\n');
        for (int row = 0; row < table.rows(); row++) {
            for (double[] column : columns) {
                csv.append(CsvNumber.of(column[row])).append(',');
            }
            csv.setCharAt(csv.length() - 1, '\n');
        }
        return csv.toString();
    }

    static String summary(CampaignResult result) {
        StringBuilder csv = new StringBuilder(String.join(",", SUMMARY)).append('\n');
        result.sweeps().stream().flatMap(sweep -> sweep.points().stream()).forEach(entry -> addRows(csv, entry));
        return csv.toString();
    }

    private static void addRows(StringBuilder csv, SweepResult.Entry entry) {
        Map<String, String> cells = cells(entry.point());
        cells.put("flags", cell(entry.result().flags()));
        List<Observable> observables = entry.result().observables();
        // A point with nothing to show still has a row, for its flags.
        for (Observable each : observables.isEmpty() ? List.of(new Observable("", Estimate.UNKNOWN)) : observables) {
            cells.put("observable", each.name());
            cells.put("value", CsvNumber.of(each.estimate().value()));
            cells.put("error", CsvNumber.of(each.estimate().error()));
            cells.put("theory", CsvNumber.of(each.theory()));
            cells.put("theory_error", CsvNumber.of(each.prediction().error()));
            cells.put("theory_method", each.prediction().method().label());
            csv.append(line(SUMMARY, cells));
        }
    }

    /** Empty if no point is on a network. */
    static Optional<String> networkThresholds(CampaignResult result) {
        String rows = result.sweeps().stream()
                .flatMap(sweep -> sweep.points().stream())
                .flatMap(entry -> entry.result().thresholds().stream().map(each -> row(entry.point(), each)))
                .collect(Collectors.joining());
        return rows.isEmpty() ? Optional.empty() : Optional.of("sweep,point,method,threshold,error\n" + rows);
    }

    private static String row(Point point, NetworkThreshold threshold) {
        String value = CsvNumber.of(threshold.estimate().value());
        String error = CsvNumber.of(threshold.estimate().error());
        return String.join(",", text(point.sweep()), point.id(), threshold.method(), value, error) + "\n";
    }

    static String extrapolations(CampaignResult result) {
        StringBuilder csv = new StringBuilder(EXTRAPOLATIONS).append('\n');
        for (SweepResult sweep : result.sweeps()) {
            for (Extrapolation each : sweep.extrapolations()) {
                csv.append(text(sweep.sweep().name()) + "," + cells(each) + "\n");
            }
        }
        return csv.toString();
    }

    private static String cells(Extrapolation extrapolation) {
        return String.join(
                ",",
                extrapolation.graph(),
                cell(extrapolation.dimension()),
                cell(extrapolation.degree()),
                cell(extrapolation.lambda()),
                extrapolation.quantity(),
                cells(extrapolation.estimate(), extrapolation.theory()),
                CsvNumber.of(extrapolation.chiSquared()),
                Double.isNaN(extrapolation.chiSquared()) ? "" : Integer.toString(extrapolation.degreesOfFreedom()),
                "",
                text(extrapolation.method()),
                cell(extrapolation.flags()),
                CsvNumber.of(extrapolation.prediction().error()));
    }

    private static Map<String, String> cells(Point point) {
        Map<String, String> cells = new HashMap<>();
        cells.put("sweep", text(point.sweep()));
        cells.put("point", point.id());
        cells.put("process", point.process().label());
        cells.put("measure", point.measure());
        cells.put("graph", point.graph().kind());
        point.graph().degree().ifPresent(degree -> cells.put("degree", Integer.toString(degree)));
        point.graph().sites().ifPresent(sites -> cells.put("sites", Long.toString(sites)));
        Stream.concat(
                        point.graph().declaration().parameters().stream(),
                        Measures.declaration(point).parameters().stream())
                .filter(Parameter::isSwept)
                .forEach(each -> cells.put(
                        column(each), each.type().bounds().isPresent() ? point.text(each) : text(point.text(each))));
        return cells;
    }

    private static String cells(Estimate estimate, double theory) {
        return CsvNumber.of(estimate.value()) + "," + CsvNumber.of(estimate.error()) + "," + CsvNumber.of(theory);
    }

    private static String cell(List<Flag> flags) {
        return flags.stream().map(Flag::label).collect(Collectors.joining(";"));
    }

    private static String cell(OptionalInt value) {
        return value.isPresent() ? Integer.toString(value.getAsInt()) : "";
    }

    private static String cell(OptionalDouble value) {
        return value.isPresent() ? Point.decimal(value.getAsDouble()) : "";
    }

    /** A user's text as one cell. An apostrophe keeps a spreadsheet from running it as a formula. */
    private static String text(String text) {
        String inert = FORMULA.matcher(text).find() ? "'" + text : text;
        return SEPARATOR.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
