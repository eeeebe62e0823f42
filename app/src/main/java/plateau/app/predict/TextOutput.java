package plateau.app.predict;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.app.csv.CsvNumber;
import plateau.physics.result.Table;
import plateau.physics.theory.question.Answer;

/** Prints predictions: one number bare, and all else as CSV that starts with the parameters that vary. */
record TextOutput(List<NumberOption> varied, List<Prediction> predictions) {
    void print(PrintWriter out, PrintWriter err) {
        if (predictions.stream().anyMatch(Prediction::hasCurve)) {
            printCurves(out);
            printBesideCurves(err);
        } else if (varied.isEmpty()) {
            printOne(predictions.get(0), out, err);
        } else {
            printNumbers(out);
        }
    }

    /** The uncertainty goes to standard error, so that a script can take a lone value as it stands. */
    private static void printOne(Prediction prediction, PrintWriter out, PrintWriter err) {
        for (Answer.Named number : prediction.numbers()) {
            if (!number.name().equals(Answer.UNCERTAINTY)) {
                out.print(line(number) + "\n");
            } else if (number.value() > 0) {
                out.flush();
                err.println(String.format(Locale.ROOT, "%s = %.2g", number.name(), number.value()));
            }
        }
    }

    /** Prints the numbers that go with curves to standard error, so that standard output stays valid CSV. */
    void printBesideCurves(PrintWriter err) {
        for (Prediction prediction : predictions) {
            if (prediction.hasCurve() && !prediction.numbers().isEmpty()) {
                String numbers = prediction.numbers().stream()
                        .filter(number -> !number.name().equals(Answer.VALUE))
                        .map(TextOutput::line)
                        .collect(Collectors.joining(", "));
                err.println(varied.isEmpty() ? numbers : prediction.given().describe(varied) + ": " + numbers);
            }
        }
    }

    private static String line(Answer.Named number) {
        return (number.name().equals(Answer.VALUE) ? "" : number.name() + " = ") + CsvNumber.of(number.value());
    }

    private void printNumbers(PrintWriter out) {
        boolean uncertain = predictions.stream().anyMatch(each -> each.number(Answer.UNCERTAINTY) > 0);
        List<String> names = printHeader(
                out,
                predictions.stream()
                        .flatMap(each -> each.numbers().stream())
                        .map(Answer.Named::name)
                        .filter(name -> uncertain || !name.equals(Answer.UNCERTAINTY)));
        for (Prediction prediction : predictions) {
            List<double[]> row = names.stream()
                    .map(name -> new double[] {prediction.number(name)})
                    .toList();
            printRows(out, prediction, row, 1);
        }
    }

    private void printCurves(PrintWriter out) {
        List<String> names = printHeader(out, predictions.stream().flatMap(each -> each.curve().names().stream()));
        for (Prediction prediction : predictions) {
            Table curve = prediction.curve();
            List<double[]> columns = names.stream()
                    .map(name -> curve.has(name) ? curve.column(name) : new double[0])
                    .toList();
            printRows(out, prediction, columns, curve.rows());
        }
    }

    /** Returns the distinct names. A parameter that shares its name with a column gains a prefix. */
    private List<String> printHeader(PrintWriter out, Stream<String> allNames) {
        List<String> names = allNames.distinct().toList();
        Stream<String> parameters =
                varied.stream().map(NumberOption::label).map(label -> names.contains(label) ? "given_" + label : label);
        out.print(Stream.concat(parameters, names.stream()).collect(Collectors.joining(",", "", "\n")));
        return names;
    }

    private void printRows(PrintWriter out, Prediction prediction, List<double[]> columns, int rows) {
        String start = varied.stream()
                .map(parameter -> NumberOption.text(prediction.given().require(parameter)) + ",")
                .collect(Collectors.joining());
        StringBuilder line = new StringBuilder();
        for (int row = 0; row < rows; row++) {
            line.setLength(0);
            line.append(start);
            for (double[] column : columns) {
                line.append(row < column.length ? CsvNumber.of(column[row]) : "")
                        .append(',');
            }
            line.setCharAt(line.length() - 1, '\n');
            out.append(line);
        }
    }
}
