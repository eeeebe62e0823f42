package plateau.app.predict;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import plateau.app.error.Refusal;

/** One value of each parameter that was given. */
record Case(Map<Parameter, Double> values) {
    /** Every combination of the lists. */
    static List<Case> product(Map<Parameter, List<Double>> lists) {
        List<Case> cases = List.of(new Case(Map.of()));
        for (Map.Entry<Parameter, List<Double>> list : lists.entrySet()) {
            if ((long) cases.size() * list.getValue().size() > Values.MOST) {
                throw Values.tooMany();
            }
            cases = cases.stream()
                    .flatMap(each -> list.getValue().stream().map(value -> each.with(list.getKey(), value)))
                    .toList();
        }
        return cases;
    }

    boolean has(Parameter parameter) {
        return values.containsKey(parameter);
    }

    OptionalDouble find(Parameter parameter) {
        Double value = values.get(parameter);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    double require(Parameter parameter) {
        return find(parameter)
                .orElseThrow(() -> Refusal.badInput("This prediction needs " + parameter.option() + ". Add it."));
    }

    double lambda() {
        return require(Parameter.LAMBDA);
    }

    /** Runs start from the full state unless told otherwise. */
    double initial() {
        return find(Parameter.INITIAL).orElse(1);
    }

    /** Such as "D = 6, λ = 2". */
    String describe(List<Parameter> parameters) {
        return parameters.stream()
                .map(each ->
                        each.symbol() + " = " + Parameter.text(require(each)).replace("inf", "∞"))
                .collect(Collectors.joining(", "));
    }

    private Case with(Parameter parameter, double value) {
        Map<Parameter, Double> more = new EnumMap<>(Parameter.class);
        more.putAll(values);
        more.put(parameter, value);
        return new Case(more);
    }
}
