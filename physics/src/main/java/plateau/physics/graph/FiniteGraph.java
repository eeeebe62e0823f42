package plateau.physics.graph;

import java.util.stream.IntStream;
import plateau.physics.random.RandomStream;

/** A graph on the sites 0 to N − 1. Immutable. Only on a lattice can a direction lead back to its site. */
public sealed interface FiniteGraph permits Torus, LatticeTable, CompleteGraph, Network {
    /** The most sites that a finite graph may have. */
    int MAX_SITES = 1 << 30;

    int sites();

    int degree(int site);

    /** The neighbour in one of the directions 0 to degree − 1. */
    int neighbour(int site, int direction);

    /** The weight of the edge in a direction; 1 unless the graph is a weighted {@link Network}. */
    default double weight(int site, int direction) {
        return 1;
    }

    /** The sum of the weights of all of a site's directions. */
    default double strength(int site) {
        return degree(site);
    }

    /** The graph among some of the sites, given in rising order. Its site k is what was kept[k]. */
    FiniteGraph restrictedTo(int[] kept);

    /** Which sites are joined, without doubled bonds and directions that lead nowhere. Any graph but a network builds it anew. */
    default Network bonds() {
        IntStream.Builder ends = IntStream.builder();
        for (int site = 0; site < sites(); site++) {
            for (int direction = 0; direction < degree(site); direction++) {
                if (neighbour(site, direction) > site) {
                    ends.add(site).add(neighbour(site, direction));
                }
            }
        }
        int[] pairs = ends.build().toArray();
        return Network.fromPairs(sites(), pairs, pairs.length / 2);
    }

    /** The neighbour that random bits choose, whatever the weights; the site itself if it has none. */
    default int randomNeighbour(int site, long bits) {
        int degree = degree(site);
        return degree == 0 ? site : neighbour(site, RandomStream.scale(bits, degree));
    }
}
