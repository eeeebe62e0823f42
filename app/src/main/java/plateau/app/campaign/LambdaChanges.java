package plateau.app.campaign;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigValue;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import plateau.physics.plan.Bounds;
import plateau.physics.plan.LambdaChange;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;

/** Reads the key {@code lambda-changes}. */
final class LambdaChanges {
    private static final String EXAMPLE = "[{ time = 20, factor = 0.5 }]";
    private static final List<String> KEYS = List.of("factor", "time");
    private static final Bounds TIME = Parameter.WARMUP.type().bounds().orElseThrow();
    private static final Bounds LAMBDA = Parameter.LAMBDA.type().bounds().orElseThrow();

    private LambdaChanges() {}

    /** In the order of their times. */
    static List<LambdaChange> read(Setting setting, Findings findings) {
        List<ConfigValue> items = setting.value() instanceof ConfigList list ? list : List.of(setting.value());
        if (items.size() > Limits.LAMBDA_CHANGES) {
            throw setting.mistake(
                    "This list has more than the limit of " + Limits.LAMBDA_CHANGES + " changes. Shorten it.");
        }
        SortedMap<Double, LambdaChange> changes = new TreeMap<>();
        for (ConfigValue item : items) {
            Section change = Section.of(new Setting(setting.path(), item), EXAMPLE, findings);
            if (!change.keys().equals(KEYS)) {
                throw change.setting()
                        .mistake("A change has a time and a factor, as in " + EXAMPLE + ", and this one has "
                                + change.keys() + ".");
            }
            double time = change.find("time").orElseThrow().number(TIME).doubleValue();
            double factor = change.find("factor").orElseThrow().number(LAMBDA).doubleValue();
            if (changes.put(time, new LambdaChange(time, factor)) != null) {
                throw change.setting().mistake("Two changes have the time " + Point.decimal(time) + ". Keep one.");
            }
        }
        return List.copyOf(changes.values());
    }

    /** Refuses a λ beyond its bounds, and warns of a change that no result could show. */
    static void check(Point point, Section sweep) {
        String key = Parameter.LAMBDA_CHANGES.key();
        double last = point.parameters()
                .find(Parameter.TIMES)
                .filter(times -> !times.isEmpty())
                .map(Collections::max)
                .orElse(Double.POSITIVE_INFINITY);
        for (LambdaChange change : point.parameters().get(Parameter.LAMBDA_CHANGES)) {
            double lambda =
                    change.factor() * point.parameters().find(Parameter.LAMBDA).orElse(0.0);
            LAMBDA.fault(new BigDecimal(Point.decimal(lambda)))
                    .ifPresent(fault -> sweep.findings()
                            .add(sweep.mistake(
                                    key, "Lambda times the factor must keep the bounds of lambda: " + fault)));
            if (change.time() >= last) {
                sweep.findings()
                        .warn(
                                sweep.find(key).orElseThrow().location(),
                                "The change of lambda at time " + Point.decimal(change.time())
                                        + " has no effect, since times ends at " + Point.decimal(last) + ".");
            }
        }
    }
}
