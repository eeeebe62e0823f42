package plateau.physics.measure.slowmode;

import java.util.stream.IntStream;
import plateau.physics.graph.CompleteGraph;
import plateau.physics.graph.Components;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.Network;

/**
 * What a graph's parts mean for its quasi-stationary state. A core is two or more sites that all reach each other, and only
 * a core can sustain itself. Any other site is lone: its particle dies at rate 1, and can at most be passed down a chain.
 *
 * @param longestChain the most lone sites that follow each other, on a graph with at most one core
 */
record Connectivity(boolean severalCores, int longestChain) {
    private static final Connectivity WHOLE = new Connectivity(false, 0);

    static Connectivity of(FiniteGraph graph) {
        // A complete graph stays in one piece. Without any edge, the state is one particle wherever it is.
        if (graph instanceof CompleteGraph) {
            return WHOLE;
        }
        Network network = graph.bonds();
        if (network.edges() == 0) {
            return WHOLE;
        }
        Components parts = Components.strong(network);
        long cores = IntStream.range(0, parts.count())
                .filter(part -> parts.size(part) > 1)
                .count();
        return cores > 1 ? new Connectivity(true, 0) : new Connectivity(false, longestChain(network, parts));
    }

    /** Edges lead to parts with higher numbers, so one pass in their order finds each chain. */
    private static int longestChain(Network network, Components parts) {
        int[] siteOfPart = new int[parts.count()];
        for (int site = 0; site < network.sites(); site++) {
            siteOfPart[parts.of(site)] = site;
        }
        int[] chainBefore = new int[parts.count()];
        int longest = 0;
        for (int part = 0; part < parts.count(); part++) {
            if (parts.size(part) > 1) {
                continue;
            }
            int chain = chainBefore[part] + 1;
            longest = Math.max(longest, chain);
            for (int edge = 0; edge < network.degree(siteOfPart[part]); edge++) {
                int next = parts.of(network.neighbour(siteOfPart[part], edge));
                chainBefore[next] = Math.max(chainBefore[next], chain);
            }
        }
        return longest;
    }
}
