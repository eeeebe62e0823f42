package plateau.physics.measure.network;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.Network;

/**
 * The sites of a directed network from which particles can reach the centre of its first part. Once these are all empty they stay
 * so, and the life is near its end however many particles are still passed on downstream.
 */
final class Upstream {
    private final BitSet members = new BitSet();
    private final int[] sites;

    private Upstream(Network reversed, int centre) {
        int[] queue = new int[reversed.sites()];
        queue[0] = centre;
        members.set(centre);
        for (int head = 0, tail = 1; head < tail; head++) {
            for (int edge = 0; edge < reversed.degree(queue[head]); edge++) {
                int source = reversed.neighbour(queue[head], edge);
                if (!members.get(source)) {
                    members.set(source);
                    queue[tail++] = source;
                }
            }
        }
        sites = members.stream().toArray();
    }

    /** Empty where that is every site, or where edges have no direction. */
    static Optional<Upstream> of(FiniteGraph graph, int centre) {
        return graph instanceof Network network && network.isDirected()
                ? Optional.of(new Upstream(network.reversed(), centre))
                        .filter(found -> found.sites.length < graph.sites())
                : Optional.empty();
    }

    int[] sites() {
        return sites;
    }

    boolean holdsAny(int[] occupied) {
        return IntStream.of(occupied).anyMatch(members::get);
    }
}
