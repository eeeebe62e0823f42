package plateau.physics.measure.slowmode;

import java.util.stream.IntStream;
import plateau.physics.graph.CompleteGraph;
import plateau.physics.graph.Components;
import plateau.physics.graph.Network;
import plateau.physics.kernel.rates.IncomingRates;
import plateau.physics.kernel.rates.SiteRates;

/**
 * What a graph's components mean for its quasi-stationary state, which dies out at the rate of the longest-lived one. In a
 * component all sites reach each other. All but the largest are fragments. A lone site is one too, whose particle can at most be
 * passed down a chain.
 *
 * @param inDoubt whether the state counts as doubtful whatever the run finds
 * @param longestChain the most lone sites that follow each other
 * @param fragmentSites those of the largest fragment
 * @param fragmentLifetime an upper bound on the quasi-stationary lifetime of any fragment
 */
public record Connectivity(boolean inDoubt, int longestChain, int fragmentSites, double fragmentLifetime) {
    public static final Connectivity WHOLE = new Connectivity(false, 0, 0, 0);

    public static Connectivity of(SiteRates rates) {
        // A complete graph stays in one piece. Without any edge, the state is one particle wherever it is.
        if (rates.graph() instanceof CompleteGraph) {
            return WHOLE;
        }
        Network network = usableEdges(rates);
        Components parts = Components.strong(network);
        if (parts.count() == 1 || (network.edges() == 0 && !rates.hasDeathRates())) {
            return WHOLE;
        }
        FragmentBounds fragments = new FragmentBounds(new IncomingRates(rates), parts);
        return new Connectivity(
                false,
                network.isDirected() ? longestChain(network, parts) : 0,
                fragments.mostSites(),
                fragments.longestLifetime());
    }

    /** Without those from sites that cannot reproduce. */
    private static Network usableEdges(SiteRates rates) {
        Network all = rates.graph().bonds();
        if (IntStream.range(0, all.sites()).allMatch(site -> rates.drawn().birthFactor(site) > 0)) {
            return all;
        }
        IntStream.Builder ends = IntStream.builder();
        for (int site = 0; site < all.sites(); site++) {
            for (int edge = 0; edge < all.degree(site) && rates.drawn().birthFactor(site) > 0; edge++) {
                ends.add(site).add(all.neighbour(site, edge));
            }
        }
        int[] usable = ends.build().toArray();
        return Network.fromEdges(all.sites(), usable, usable.length / 2, new double[0], true);
    }

    /** Edges lead to parts with higher numbers, so one pass in their order finds each chain. */
    public static int longestChain(Network network, Components parts) {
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
