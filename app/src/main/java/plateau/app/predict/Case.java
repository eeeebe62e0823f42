package plateau.app.predict;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import plateau.app.error.Refusal;
import plateau.app.report.Notation;

/** One value of each parameter that was given. */
record Case(Map<NumberOption, Double> values) {
    /** Every combination of the lists. */
    static List<Case> product(Map<NumberOption, List<Double>> lists) {
        List<Case> cases = List.of(new Case(Map.of()));
        for (Map.Entry<NumberOption, List<Double>> list : lists.entrySet()) {
            if ((long) cases.size() * list.getValue().size() > NumberLists.MOST) {
                throw NumberLists.tooMany();
            }
            cases = cases.stream()
                    .flatMap(each -> list.getValue().stream().map(value -> each.with(list.getKey(), value)))
                    .toList();
        }
        return cases;
    }

    boolean has(NumberOption parameter) {
        return values.containsKey(parameter);
    }

    OptionalDouble find(NumberOption parameter) {
        Double value = values.get(parameter);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    double require(NumberOption parameter) {
        return find(parameter)
                .orElseThrow(() -> Refusal.badInput("This prediction needs " + parameter.option() + ". Add it."));
    }

    double lambda() {
        return require(NumberOption.LAMBDA);
    }

    /** Runs start from the full state unless told otherwise. */
    double initial() {
        return find(NumberOption.INITIAL).orElse(1);
    }

    /** Such as "D = 6, λ = 2". */
    String describe(List<NumberOption> parameters) {
        return parameters.stream()
                .map(each ->
                        each.symbol() + " = " + NumberOption.text(require(each)).replace("inf", "∞"))
                .collect(Collectors.joining(", "));
    }

    /** As {@link #describe}, with numbers as short as still tells the cases of a request apart. */
    String label(List<NumberOption> parameters, PredictRequest request) {
        return parameters.stream()
                .map(each -> each.symbol() + " = "
                        + label(require(each), request.lists().getOrDefault(each, List.of())))
                .collect(Collectors.joining(", "));
    }

    private static String label(double value, List<Double> among) {
        return Double.isInfinite(value)
                ? "∞"
                : Notation.label(
                        value, among.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private Case with(NumberOption parameter, double value) {
        Map<NumberOption, Double> more = new EnumMap<>(NumberOption.class);
        more.putAll(values);
        more.put(parameter, value);
        return new Case(more);
    }
}
