package plateau.app.monitor;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import plateau.app.report.Notation;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;

/** A point's progress, running estimates and flags. */
record PointStatus(String sweep, String point, double progress, List<Value> observables, List<String> flags) {

    /** One estimate. What is not known is null. */
    record Value(
            String name,
            @Nullable Double value,
            @Nullable Double error,
            @Nullable Double theory) {
        static Value of(String name, Estimate estimate, double theory) {
            return new Value(name, Json.known(estimate.value()), Json.known(estimate.error()), Json.known(theory));
        }

        /** The value with its error; empty while there is none. */
        String text() {
            return value == null ? "" : Notation.of(new Estimate(value, Objects.requireNonNullElse(error, Double.NaN)));
        }

        String equation() {
            return value == null ? name + " not known yet" : name + " = " + text();
        }
    }

    static PointStatus of(Point point, double progress, PointResult result) {
        return new PointStatus(
                point.sweep(),
                point.id(),
                progress,
                result.observables().stream()
                        .map(each -> Value.of(each.name(), each.estimate(), each.theory()))
                        .toList(),
                result.flags().stream().map(Flag::label).toList());
    }

    static PointStatus waiting(Point point) {
        return new PointStatus(point.sweep(), point.id(), 0, List.of(), List.of(Flag.PARTIAL.label()));
    }

    /** The measure's main observable. */
    Value main() {
        return observables.isEmpty() ? new Value("result", null, null, null) : observables.get(0);
    }
}
