package plateau.app.predict;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import plateau.app.error.Refusal;
import plateau.physics.theory.series.SeriesCoefficients;
import plateau.physics.theory.series.SeriesFile;
import plateau.physics.theory.series.SeriesGraph;

/** {@code predict series}: the exact coefficients of ρ* or λc, as CSV or JSON. */
final class SeriesOutput {
    private SeriesOutput() {}

    static void print(PredictRequest request, boolean json, PrintWriter out) throws IOException {
        List<SeriesFile.Row> rows = rows(request);
        if (json) {
            printJson(rows, out);
        } else {
            out.print(SeriesFile.HEADER + "\n");
            rows.forEach(row -> out.print(row.csv() + "\n"));
        }
        out.flush();
    }

    private static List<SeriesFile.Row> rows(PredictRequest request) {
        if (request.quantity() != Quantity.DENSITY && request.quantity() != Quantity.CRITICAL_POINT) {
            throw Refusal.badInput("The exact series is known for density and critical-point only.");
        }
        request.lists().forEach((option, values) -> {
            if (option != NumberOption.ORDER || values.size() > 1) {
                throw Refusal.badInput(
                        "series takes --graph, and one --order to stop at. Leave out " + option.option() + ".");
            }
        });
        SeriesGraph graph = switch (request.graph().orElse(GraphName.COMPLETE)) {
            case HYPERCUBIC -> SeriesGraph.LATTICE;
            case TREE, RANDOM_REGULAR -> SeriesGraph.TREE;
            case COMPLETE, EDGES -> throw Refusal.badInput("series needs --graph hypercubic or --graph tree.");
        };
        SeriesCoefficients series = SeriesFile.shipped(graph);
        double last = request.lists()
                .getOrDefault(NumberOption.ORDER, List.of((double) series.highestOrder()))
                .get(0);
        if (last > series.highestOrder()) {
            throw Refusal.badInput("This series is known to order " + series.highestOrder() + " only. Lower --order.");
        }
        return SeriesFile.rows(graph, series).stream()
                .filter(row -> row.quantity().equals(request.quantity().label()) && row.order() <= last)
                .toList();
    }

    /** The fractions are strings, because no JSON number holds them. */
    private static void printJson(List<SeriesFile.Row> rows, PrintWriter out) throws IOException {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeStartObject();
            json.writeStringField("quantity", rows.get(0).quantity());
            json.writeStringField("graph", rows.get(0).graph());
            json.writeArrayFieldStart("coefficients");
            for (SeriesFile.Row row : rows) {
                json.writeStartObject();
                json.writeNumberField("order", row.order());
                if (row.power().isPresent()) {
                    json.writeNumberField("power_of_1_over_lambda", row.power().getAsInt());
                }
                json.writeStringField("coefficient", row.coefficient());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        out.print('\n');
    }
}
