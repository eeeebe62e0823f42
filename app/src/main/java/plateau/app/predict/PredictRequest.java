package plateau.app.predict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import plateau.app.error.Refusal;

/**
 * What the command line asks for.
 *
 * @param lists the values of the parameters that were given, in the order of the parameters
 */
record PredictRequest(
        Quantity quantity,
        Optional<GraphName> graph,
        Map<NumberOption, List<Double>> lists,
        Optional<PathKind> path,
        boolean langevin,
        boolean portrait) {

    PredictRequest {
        for (NumberOption parameter : lists.keySet()) {
            if (!quantity.takes(parameter)) {
                throw Refusal.badInput(
                        parameter.option() + " does not apply to " + quantity.label() + ". Leave it out.");
            }
        }
        if (quantity != Quantity.INSTANTON && (path.isPresent() || langevin || portrait)) {
            throw Refusal.badInput("--path, --langevin and --portrait apply to instanton only. Leave them out.");
        }
    }

    /** The parameters that have more than one value. */
    List<NumberOption> varied() {
        return lists.entrySet().stream()
                .filter(list -> list.getValue().size() > 1)
                .map(Map.Entry::getKey)
                .toList();
    }
}
