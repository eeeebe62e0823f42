package plateau.app.results;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import plateau.physics.measure.Measures;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.SweepResult;
import plateau.physics.result.Table;

/** The text of the CSV files. */
final class Csv {
    private static final String SUMMARY = "sweep,point,process,measure,graph,dimension,size,degree,sites,lambda,"
            + "particles,initial_density,observable,value,error,theory,flags";
    private static final String EXTRAPOLATIONS =
            "sweep,graph,dimension,degree,lambda,quantity,value,error,theory,chi2,dof";
    private static final Pattern FORMULA = Pattern.compile("^(?:[\\s\\p{Z}]*[-=+@＝＋－＠]|[\\t\\r\\n])");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\"\\t\\r\\n]");

    private Csv() {}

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
        StringBuilder csv = new StringBuilder(SUMMARY).append('\n');
        result.sweeps().stream().flatMap(sweep -> sweep.points().stream()).forEach(entry -> addRows(csv, entry));
        return csv.toString();
    }

    private static void addRows(StringBuilder csv, SweepResult.Entry entry) {
        String point = cells(entry.point());
        String flags = entry.result().flags().stream().map(Flag::label).collect(Collectors.joining(";"));
        List<Observable> observables = entry.result().observables();
        // A point with nothing to show still has a row, for its flags.
        for (Observable each : observables.isEmpty() ? List.of(new Observable("", Estimate.UNKNOWN)) : observables) {
            csv.append(String.join(",", point, each.name(), cells(each.estimate(), each.theory()), flags))
                    .append('\n');
        }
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
                Integer.toString(extrapolation.degreesOfFreedom()));
    }

    private static String cells(Point point) {
        GraphSpec graph = point.graph();
        Parameters parameters = point.parameters();
        return String.join(
                ",",
                text(point.sweep()),
                point.id(),
                point.process().label(),
                point.measure(),
                point.graph().kind(),
                cell(graph.dimension()),
                cell(graph.size()),
                cell(graph.degree()),
                graph.sites().isPresent() ? Long.toString(graph.sites().getAsLong()) : "",
                parameters.text(Parameter.LAMBDA),
                parameters.text(Parameter.PARTICLES),
                Measures.declaration(point).parameters().contains(Parameter.INITIAL_DENSITY)
                        ? parameters.text(Parameter.INITIAL_DENSITY)
                        : "");
    }

    private static String cells(Estimate estimate, double theory) {
        return CsvNumber.of(estimate.value()) + "," + CsvNumber.of(estimate.error()) + "," + CsvNumber.of(theory);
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
