package plateau.physics.plan;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import plateau.physics.graph.DrawnGraph;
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
    public DrawnGraph drawn(Point point) {
        GraphSpec graph = point.graph();
        Object name = graph.isRandom()
                ? List.of(
                        point.graphStream(),
                        graph.parameters().without(Parameter.DRAWN_SITES).without(Parameter.DRAWS))
                : graph.parameters().isSet(Parameter.FILE) ? graph.networkDigest() : graph;
        return tables.computeIfAbsent(name, unused -> new SharedTable()).get(() -> build(point));
    }

    private DrawnGraph build(Point point) {
        FiniteGraph whole = point.graph().build(RandomStream.named(point.graphStream()), networks);
        return point.graph().disorder().draw(whole, RandomStream.named(point.disorderStream()));
    }

    /** The sites of {@link #drawn} that are present, and their edges. */
    public FiniteGraph finite(Point point) {
        return drawn(point).graph();
    }

    /** The graph of a point, which must be regular. */
    public KeyedGraph keyed(Point point) {
        return point.graph().buildKeyed(RandomStream.named(point.graphStream()), () -> finite(point));
    }

    private static final class SharedTable {
        private SoftReference<@Nullable DrawnGraph> table = new SoftReference<>(null);

        synchronized DrawnGraph get(Supplier<DrawnGraph> build) {
            DrawnGraph graph = table.get();
            if (graph == null) {
                graph = build.get();
                table = new SoftReference<>(graph);
            }
            return graph;
        }
    }
}
