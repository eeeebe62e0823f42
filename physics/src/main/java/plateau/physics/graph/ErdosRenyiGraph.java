package plateau.physics.graph;

import java.util.Arrays;
import plateau.physics.random.RandomStream;

/** Draws a graph in which each pair of sites is joined with one chance, independently of the others. */
public final class ErdosRenyiGraph {
    private ErdosRenyiGraph() {}

    /** The gaps between joined pairs are geometric, so the work is in proportion to the edges, not the pairs. */
    public static Network draw(int sites, double meanDegree, RandomStream random) {
        double rate = -StrictMath.log1p(-meanDegree / (sites - 1));
        double expected = meanDegree * sites / 2;
        int[] ends = new int[2 * (int) (expected + 4 * Math.sqrt(expected) + 1)];
        int count = 0;
        int site = 1;
        // The pairs in order are (1, 0), (2, 0), (2, 1), (3, 0), ...
        long lower = -1;
        while (true) {
            lower += 1 + (long) Math.min(random.exponential() / rate, 0x1p61);
            while (site < sites && lower >= site) {
                lower -= site++;
            }
            if (site == sites) {
                return Network.fromPairs(sites, ends, count / 2);
            }
            ends = count < ends.length ? ends : Arrays.copyOf(ends, count + 2 * (1 + count / 16));
            ends[count++] = site;
            ends[count++] = (int) lower;
        }
    }
}
