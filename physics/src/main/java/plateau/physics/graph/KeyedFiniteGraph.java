package plateau.physics.graph;

import plateau.physics.random.RandomStream;

/** A finite regular graph, with its site numbers as keys. */
public record KeyedFiniteGraph(FiniteGraph graph) implements KeyedGraph {
    @Override
    public int degree() {
        return graph.degree(0);
    }

    @Override
    public long neighbour(long site, int direction) {
        return graph.neighbour((int) site, direction);
    }

    @Override
    public long nextStart(long previous, RandomStream random) {
        return random.below(graph.sites());
    }
}
