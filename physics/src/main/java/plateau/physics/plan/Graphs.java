package plateau.physics.plan;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.KeyedGraph;
import plateau.physics.graph.Network;
import plateau.physics.random.RandomStream;

/** Builds the graphs of points. Walkers share each neighbour table, which is dropped when memory runs short. */
public final class Graphs {
    private final Function<String, Network> networks;
    private final Map<Object, SharedTable> tables = new ConcurrentHashMap<>();

    /** Takes the function that loads a user's network by its digest. */
    public Graphs(Function<String, Network> networks) {
        this.networks = networks;
    }

    /** Graphs from the same networks, which keep their tables to themselves. */
    public Graphs unshared() {
        return new Graphs(networks);
    }

    /** The graph of a point, which must be finite. */
    public FiniteGraph finite(Point point) {
        GraphSpec graph = point.graph();
        Object name = graph.isRandom()
                ? List.of(point.graphStream(), graph.parameters().get(Parameter.COMPONENT))
                : graph.parameters().isSet(Parameter.FILE) ? graph.networkDigest() : graph;
        return tables.computeIfAbsent(name, unused -> new SharedTable())
                .get(() -> graph.build(RandomStream.named(point.graphStream()), networks));
    }

    /** The graph of a point, which must be regular. */
    public KeyedGraph keyed(Point point) {
        return point.graph().buildKeyed(RandomStream.named(point.graphStream()), () -> finite(point));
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
