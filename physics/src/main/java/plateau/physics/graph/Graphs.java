package plateau.physics.graph;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;

/** Builds the graphs of points. Walkers share each neighbour table, which is dropped when memory runs short. */
public final class Graphs {
    private final Function<String, Network> networks;
    private final Map<Object, SharedTable> tables = new ConcurrentHashMap<>();

    /** Takes the function that loads a user's network by its digest. */
    public Graphs(Function<String, Network> networks) {
        this.networks = networks;
    }

    /** The most bytes that a graph takes, once for all walkers of a process. */
    public static long memory(GraphSpec graph) {
        if (graph instanceof GraphSpec.RandomRegular regular) {
            // While it is drawn: the pairing, its list of bonds, and the table.
            return Integer.BYTES * (3L * regular.degree() + 3) * regular.size();
        }
        if (graph instanceof GraphSpec.Edges edges) {
            return Integer.BYTES * (2 * edges.edges() + edges.sites());
        }
        return 0;
    }

    /** The graph of a point, which must be finite. */
    public FiniteGraph finite(Point point) {
        GraphSpec graph = point.graph();
        if (graph instanceof GraphSpec.Torus torus) {
            return new Torus(torus.dimension(), torus.size());
        }
        if (graph instanceof GraphSpec.Complete complete) {
            return new CompleteGraph(complete.size());
        }
        if (graph instanceof GraphSpec.RandomRegular regular) {
            return shared(point, () -> RandomRegularGraph.draw(regular.degree(), regular.size(), stream(point)));
        }
        if (graph instanceof GraphSpec.Edges edges) {
            return shared(edges.digest(), () -> networks.apply(edges.digest()));
        }
        throw new IllegalArgumentException(graph + " is not finite");
    }

    /** The graph of a point, which must be regular. */
    public KeyedGraph keyed(Point point) {
        if (point.graph() instanceof GraphSpec.Lattice lattice) {
            return new KeyedLattice(lattice.dimension(), stream(point));
        }
        if (point.graph() instanceof GraphSpec.Tree tree) {
            return new KeyedTree(tree.degree(), stream(point));
        }
        return new KeyedFiniteGraph(finite(point));
    }

    private static RandomStream stream(Point point) {
        return RandomStream.of(point, "graph");
    }

    private Network shared(Object name, Supplier<Network> build) {
        return tables.computeIfAbsent(name, unused -> new SharedTable()).get(build);
    }

    private static final class SharedTable {
        private SoftReference<@Nullable Network> table = new SoftReference<>(null);

        synchronized Network get(Supplier<Network> build) {
            Network network = table.get();
            if (network == null) {
                network = build.get();
                table = new SoftReference<>(network);
            }
            return network;
        }
    }
}
