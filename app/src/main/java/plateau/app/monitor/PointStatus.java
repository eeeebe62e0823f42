package plateau.app.monitor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plateau.app.report.Notation;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;
import plateau.physics.result.SlopeWindow;

/** A point's progress, running estimates and flags. */
record PointStatus(String sweep, String point, double progress, List<Value> observables, List<String> flags) {

    /** One estimate. What is not known is null, and only a local slope has its two times. */
    record Value(
            String name,
            @Nullable Double value,
            @Nullable Double error,
            @Nullable Double theory,
            @Nullable Double slope_from,
            @Nullable Double slope_to) {
        static Value of(String name, Estimate estimate, double theory) {
            return new Value(
                    name, Json.known(estimate.value()), Json.known(estimate.error()), Json.known(theory), null, null);
        }

        Value between(Optional<SlopeWindow> window) {
            return window.map(times -> new Value(name, value, error, theory, times.from(), times.to()))
                    .orElse(this);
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
                        .map(each -> Value.of(each.name(), each.estimate(), each.theory())
                                .between(SlopeWindow.of(result, each.name())))
                        .toList(),
                result.flags().stream().map(Flag::label).toList());
    }

    static PointStatus waiting(Point point) {
        return new PointStatus(point.sweep(), point.id(), 0, List.of(), List.of(Flag.PARTIAL.label()));
    }

    /** The measure's main observable. */
    Value main() {
        return observables.isEmpty() ? Value.of("result", Estimate.UNKNOWN, Double.NaN) : observables.get(0);
    }
}
