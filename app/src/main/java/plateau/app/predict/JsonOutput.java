package plateau.app.predict;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plateau.physics.result.Table;
import plateau.physics.theory.network.NetworkMethod;
import plateau.physics.theory.question.Answer;

/** Prints one prediction as a JSON object, and several as an array of them. */
record JsonOutput(Quantity quantity, Optional<NetworkMethod> method, JsonGenerator json) {

    static void print(Quantity quantity, Optional<NetworkMethod> method, List<Prediction> predictions, PrintWriter out)
            throws IOException {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            new JsonOutput(quantity, method, json).writeAll(predictions);
        }
        out.print('\n');
    }

    private void writeAll(List<Prediction> predictions) throws IOException {
        if (predictions.size() == 1) {
            write(predictions.get(0));
            return;
        }
        json.writeStartArray();
        for (Prediction prediction : predictions) {
            write(prediction);
        }
        json.writeEndArray();
    }

    private void write(Prediction prediction) throws IOException {
        json.writeStartObject();
        json.writeStringField("quantity", quantity.label());
        for (Answer.Named number : prediction.numbers()) {
            json.writeNumberField(number.name(), number.value());
        }
        if (method.isPresent()) {
            json.writeStringField("method", method.get().label());
        }
        writeGiven(prediction.given());
        json.writeArrayFieldStart("notes");
        for (String note : prediction.notes()) {
            json.writeString(note);
        }
        json.writeEndArray();
        if (prediction.hasCurve()) {
            writeCurve(prediction.curve());
        }
        json.writeEndObject();
    }

    private void writeGiven(Case given) throws IOException {
        json.writeObjectFieldStart("given");
        for (Map.Entry<NumberOption, Double> entry : given.values().entrySet()) {
            json.writeFieldName(entry.getKey().label());
            if (Double.isFinite(entry.getValue())) {
                json.writeNumber(NumberOption.text(entry.getValue()));
            } else {
                json.writeString(NumberOption.text(entry.getValue()));
            }
        }
        json.writeEndObject();
    }

    private void writeCurve(Table curve) throws IOException {
        json.writeObjectFieldStart("curve");
        for (String name : curve.names()) {
            json.writeArrayFieldStart(name);
            for (double value : curve.column(name)) {
                if (Double.isFinite(value)) {
                    json.writeNumber(value);
                } else {
                    json.writeNull();
                }
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }
}
