package plateau.app.results;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.app.csv.CsvNumber;
import plateau.app.csv.CsvText;
import plateau.app.report.SiteList;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Curve;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;
import plateau.physics.result.NetworkThreshold;
import plateau.physics.result.Observable;
import plateau.physics.result.SlopeWindow;
import plateau.physics.result.States;
import plateau.physics.result.SweepResult;
import plateau.physics.result.Table;
import plateau.physics.result.TheoryValue;

/** The text of the CSV files. */
final class Csv {
    private static final List<String> SUMMARY = header(
            "sweep,point,process,measure,graph,dimension,size,degree,sites,lambda,particles,initial_density,observable,value,error,theory,flags,theory_error,theory_method,file,dilution,exponent,min_degree,max_degree,slope_from,slope_to");
    private static final List<String> EXTRAPOLATIONS = header(
                    "sweep,graph,dimension,degree,lambda,quantity,value,error,theory,chi2,dof,size,fit,flags,theory_error")
            .stream()
            .filter(column -> !List.of("particles", "initial_density").contains(column))
            .toList();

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

    /** A header line, and a line for each row. A series ends in the point's swept keys, so that files can be stacked, and in the flags of each time. */
    static String of(Point point, Curve curve) {
        Table table = curve.table();
        boolean series = curve.kind() == Curve.Kind.SERIES;
        Map<String, String> keys = series ? keys(point, point.sweepable()) : Map.of();
        String ending = keys.values().stream().map(cell -> "," + cell).collect(Collectors.joining());
        List<double[]> columns = table.names().stream().map(table::column).toList();
        StringBuilder csv = new StringBuilder(Stream.concat(table.names().stream(), keys.keySet().stream())
                .collect(Collectors.joining(",", "", series ? ",flags\n" : "\n")));
        for (int row = 0; row < table.rows(); row++) {
            for (double[] column : columns) {
                csv.append(CsvNumber.of(column[row])).append(',');
            }
            csv.replace(csv.length() - 1, csv.length(), ending);
            csv.append(series ? "," + cell(curve.rowFlags().get(row)) : "").append('\n');
        }
        return csv.toString();
    }

    /** A line for each particle at each time. There may be millions, so they are not gathered first. */
    static void writeStates(States states, IntFunction<String> labels, OutputStream out) throws IOException {
        Writer csv = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        csv.write("time,site\n");
        for (int index = 0; index < states.times().size(); index++) {
            String time = CsvNumber.of(states.times().get(index)) + ",";
            for (int place : states.occupied().get(index).stream().toArray()) {
                csv.append(time).append(CsvText.of(labels.apply(place))).append('\n');
            }
        }
        csv.flush();
    }

    /** A line for each site, in the order of the labels. */
    static String activities(List<Estimate> activities, SiteList sites) {
        StringBuilder csv = new StringBuilder("site,degree,activity,error\n");
        sites.byLabel()
                .forEachOrdered(site -> csv.append(String.join(
                                ",",
                                CsvText.of(sites.label(site)),
                                Integer.toString(sites.degree(site)),
                                CsvNumber.of(activities.get(site).value()),
                                CsvNumber.of(activities.get(site).error())))
                        .append('\n'));
        return csv.toString();
    }

    /** By name, so that moving a sweep in the campaign file moves no row. */
    private static Stream<SweepResult> sweeps(CampaignResult result) {
        return result.sweeps().stream()
                .sorted(Comparator.comparing(sweep -> sweep.sweep().name()));
    }

    static String summary(CampaignResult result) {
        StringBuilder csv = new StringBuilder(String.join(",", SUMMARY)).append('\n');
        sweeps(result).flatMap(sweep -> sweep.points().stream()).forEach(entry -> addRows(csv, entry));
        return csv.toString();
    }

    private static void addRows(StringBuilder csv, SweepResult.Entry entry) {
        Point point = entry.point();
        Map<String, String> cells =
                cells(point, point.sweepable(), point.graph().degree());
        cells.put("point", point.id());
        point.graph().sites().ifPresent(sites -> cells.put("sites", Long.toString(sites)));

        List<Observable> observables = entry.result().observables();
        // A point with nothing to show still has a row, for its flags.
        for (Observable each : observables.isEmpty() ? List.of(new Observable("", Estimate.UNKNOWN)) : observables) {
            cells.put("observable", each.name());
            cells.put("flags", cell(entry.result().flagsOf(each.name())));
            put(cells, each.estimate(), each.prediction());
            Optional<SlopeWindow> window = SlopeWindow.of(entry.result(), each.name());
            cells.put(
                    "slope_from",
                    window.map(known -> CsvNumber.of(known.from())).orElse(""));
            cells.put("slope_to", window.map(known -> CsvNumber.of(known.to())).orElse(""));
            cells.put("theory_method", each.prediction().method().label());
            csv.append(line(SUMMARY, cells));
        }
    }

    /** Empty if no point is on a network. */
    static Optional<String> networkThresholds(CampaignResult result) {
        String rows = sweeps(result)
                .flatMap(sweep -> sweep.points().stream())
                .flatMap(entry -> entry.result().thresholds().stream().map(each -> row(entry.point(), each)))
                .collect(Collectors.joining());
        return rows.isEmpty() ? Optional.empty() : Optional.of("sweep,point,method,threshold,error\n" + rows);
    }

    /** The error is that of the mean over draws. That of the approximation is not known. */
    private static String row(Point point, NetworkThreshold threshold) {
        String value = CsvNumber.of(threshold.estimate().value());
        String error = CsvNumber.of(threshold.estimate().error());
        return String.join(",", CsvText.of(point.sweep()), point.id(), threshold.method(), value, error) + "\n";
    }

    static String extrapolations(CampaignResult result) {
        StringBuilder csv = new StringBuilder(String.join(",", EXTRAPOLATIONS)).append('\n');
        sweeps(result)
                .flatMap(sweep -> sweep.extrapolations().stream())
                .forEach(each -> csv.append(line(EXTRAPOLATIONS, cells(each))));
        return csv.toString();
    }

    private static Map<String, String> cells(Extrapolation fit) {
        Map<String, String> cells =
                cells(fit.group().first(), fit.group().fixed(), fit.group().degree());
        cells.put("quantity", fit.quantity());
        put(cells, fit.estimate(), fit.prediction());
        cells.put("chi2", CsvNumber.of(fit.chiSquared()));
        cells.put("dof", Double.isNaN(fit.chiSquared()) ? "" : Integer.toString(fit.degreesOfFreedom()));
        cells.put("fit", CsvText.of(fit.method()));
        cells.put("flags", cell(fit.flags()));
        return cells;
    }

    /** The cells that describe a point, with those of the shown parameters that apply to it. */
    private static Map<String, String> cells(Point point, List<Parameter<?>> shown, OptionalInt degree) {
        Map<String, String> cells = new HashMap<>();
        cells.put("sweep", CsvText.of(point.sweep()));
        cells.put("process", point.process().label());
        cells.put("measure", point.measure());
        cells.put("graph", point.graph().kind());
        degree.ifPresent(known -> cells.put("degree", Integer.toString(known)));
        cells.putAll(keys(point, shown));
        return cells;
    }

    /** The cells of those shown parameters that apply to a point and have a value, by their columns. */
    private static Map<String, String> keys(Point point, List<Parameter<?>> shown) {
        Map<String, String> cells = new LinkedHashMap<>();
        Stream.concat(
                        point.graph().declaration().parameters().stream(),
                        Measures.declaration(point).parameters().stream())
                .filter(each -> shown.contains(each) && !point.text(each).isEmpty())
                .forEach(each -> cells.put(
                        column(each),
                        each.type().bounds().isPresent() ? point.text(each) : CsvText.of(point.text(each))));
        return cells;
    }

    private static void put(Map<String, String> cells, Estimate estimate, TheoryValue theory) {
        cells.put("value", CsvNumber.of(estimate.value()));
        cells.put("error", CsvNumber.of(estimate.error()));
        cells.put("theory", CsvNumber.of(theory.value()));
        cells.put("theory_error", CsvNumber.of(theory.error()));
    }

    private static String cell(List<Flag> flags) {
        return flags.stream().map(Flag::label).collect(Collectors.joining(";"));
    }
}
