package plateau.physics.graph;

import java.util.Arrays;
import plateau.physics.random.RandomStream;

/** Draws a simple, connected regular graph by a {@link Pairing}, whose trades move about degree²/2 bonds. */
public final class RandomRegularGraph {
    private RandomRegularGraph() {}

    public static Network draw(int degree, int sites, RandomStream random) {
        if (degree == 2) {
            return ring(sites);
        }
        // Trades seldom succeed in a dense graph, whose complement is sparse.
        boolean dense = 2 * degree >= sites;
        int paired = dense ? sites - 1 - degree : degree;
        Pairing pairing = new Pairing(sites, site -> site * paired, end -> end / paired, random);
        while (true) {
            if (pairing.draw()) {
                int[] ends = dense ? missingBonds(pairing, paired, sites) : pairing.bonds();
                Network network = Network.fromPairs(sites, ends, ends.length / 2);
                if (network.components() == 1) {
                    return network;
                }
            }
        }
    }

    /** The only connected graph of degree 2. */
    private static Network ring(int sites) {
        int[] ends = new int[2 * sites];
        Arrays.setAll(ends, end -> (end + 1) / 2 % sites);
        return Network.fromPairs(sites, ends, sites);
    }

    private static int[] missingBonds(Pairing pairing, int degree, int sites) {
        int[] ends = new int[sites * (sites - 1 - degree)];
        int count = 0;
        for (int site = 0; site < sites; site++) {
            boolean[] joined = new boolean[sites];
            for (int end = site * degree; end < (site + 1) * degree; end++) {
                joined[pairing.neighbour(end)] = true;
            }
            for (int other = site + 1; other < sites; other++) {
                if (!joined[other]) {
                    ends[count++] = site;
                    ends[count++] = other;
                }
            }
        }
        return ends;
    }
}
