package plateau.app.campaign;

import com.typesafe.config.ConfigUtil;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import plateau.app.network.NetworkStore;
import plateau.physics.measure.Measures;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Key;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.Sweep;

/** A sweep as the keys and values that describe it, in one spelling: what is stored, and what growth compares. */
final class SweepSettings {
    private final Sweep sweep;
    private final Point first;
    private final Map<String, List<String>> settings = new LinkedHashMap<>();

    private SweepSettings(Sweep sweep) {
        this.sweep = sweep;
        this.first = sweep.points().get(0);
    }

    /** The values in HOCON, by key. Keys that are not set are left out. */
    static Map<String, List<String>> of(Sweep sweep) {
        SweepSettings description = new SweepSettings(sweep);
        description.put("process", description.first.process().label());
        description.put("measure", description.first.measure());
        description.describeGraph();
        description.describeParameters();
        return description.settings;
    }

    private void describeGraph() {
        GraphSpec graph = first.graph();
        put("graph.kind", graph.kind());
        putCounts("graph.dimension", point -> point.graph().shape().dimension());
        putCounts("graph.size", point -> point.graph().shape().size());
        if (graph instanceof GraphSpec.Tree || graph instanceof GraphSpec.RandomRegular) {
            putCounts("graph.degree", point -> point.graph().shape().degree());
        }
        if (graph instanceof GraphSpec.Edges edges) {
            put("graph.file", ConfigUtil.quoteString(NetworkStore.relativePath(edges.digest())));
            put("graph.rate", edges.rate().label());
        }
    }

    private void describeParameters() {
        Set<Key> keys =
                Measures.find(first.process(), first.measure()).orElseThrow().keys();
        Parameters shared = first.parameters();
        putNumbers("lambda", point -> point.parameters().lambda());
        putCounts("particles", point -> point.parameters().particles());
        putNumbers("initial-density", point -> point.parameters().initialDensity());
        put("replicas", Integer.toString(sweep.budget().replicas()));
        shared.warmup().ifPresent(warmup -> put("warmup", Point.decimal(warmup)));
        put(
                keys.contains(Key.RUNS) ? "runs" : "time",
                Long.toString(sweep.budget().ticks()));
        shared.cap().ifPresent(cap -> put("time", Point.decimal(cap)));
        putAll("times", shared.times().stream());
        shared.maxPopulation().ifPresent(population -> put("max-population", Integer.toString(population)));
        sweep.budget().precision().ifPresent(precision -> put("precision", Point.decimal(precision)));
        if (keys.contains(Key.KERNEL)) {
            put("kernel", shared.kernel().label());
        }
    }

    private void put(String key, String value) {
        settings.put(key, List.of(value));
    }

    private void putCounts(String key, Function<Point, OptionalInt> count) {
        putAll(
                key,
                sweep.points().stream()
                        .flatMap(point -> count.apply(point).stream().mapToObj(Double::valueOf)));
    }

    private void putNumbers(String key, Function<Point, OptionalDouble> number) {
        putAll(
                key,
                sweep.points().stream()
                        .flatMap(point -> number.apply(point).stream().boxed()));
    }

    private void putAll(String key, Stream<Double> numbers) {
        List<String> values = numbers.distinct().sorted().map(Point::decimal).toList();
        if (!values.isEmpty()) {
            settings.put(key, values);
        }
    }

    /** One value as it is, several as a list. */
    static String hocon(List<String> values) {
        return values.size() == 1 ? values.get(0) : "[" + String.join(", ", values) + "]";
    }
}
