package plateau.physics.plan;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.KeyedGraph;
import plateau.physics.graph.Network;

/** Builds the graphs of points. Walkers share each neighbour table, which is dropped when memory runs short. */
public final class Graphs {
    private final Function<String, Network> networks;
    private final Map<Object, SharedTable> tables = new ConcurrentHashMap<>();

    /** Takes the function that loads a user's network by its digest. */
    public Graphs(Function<String, Network> networks) {
        this.networks = networks;
    }

    /** The graph of a point, which must be finite. */
    public FiniteGraph finite(Point point) {
        GraphSpec graph = point.graph();
        Object name =
                graph.isRandom() ? point : graph.parameters().isSet(Parameter.FILE) ? graph.networkDigest() : graph;
        return tables.computeIfAbsent(name, unused -> new SharedTable())
                .get(() -> graph.build(point.stream("graph"), networks));
    }

    /** The graph of a point, which must be regular. */
    public KeyedGraph keyed(Point point) {
        return point.graph().buildKeyed(point.stream("graph"), () -> finite(point));
    }

    private static final class SharedTable {
        private SoftReference<@Nullable FiniteGraph> table = new SoftReference<>(null);

        synchronized FiniteGraph get(Supplier<FiniteGraph> build) {
            FiniteGraph graph = table.get();
            if (graph == null) {
                graph = build.get();
                table = new SoftReference<>(graph);
            }
            return graph;
        }
    }
}
