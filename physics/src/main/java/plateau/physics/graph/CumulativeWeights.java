package plateau.physics.graph;

import java.util.Arrays;

/**
 * Each site's outgoing edges from the lightest up, with the running sums of their weights. It picks among any number of
 * a site's lightest edges in O(log degree), and a light edge loses no precision to a heavy one.
 */
public final class CumulativeWeights {
    private final int[] first;
    private final int[] neighbours;
    private final double[] sums;

    CumulativeWeights(Network network, int[] first) {
        this.first = first;
        neighbours = new int[first[network.sites()]];
        sums = new double[neighbours.length];
        for (int site = 0; site < network.sites(); site++) {
            add(network, site);
        }
    }

    private void add(Network network, int site) {
        double[] sorted = new double[network.degree(site)];
        Arrays.setAll(sorted, direction -> network.weight(site, direction));
        Arrays.sort(sorted);
        // Edges of one weight share the place that the search finds for it, and keep their order.
        long[] keys = new long[sorted.length];
        Arrays.setAll(
                keys,
                direction -> (long) Arrays.binarySearch(sorted, network.weight(site, direction)) << Integer.SIZE
                        | direction);
        Arrays.sort(keys);
        double sum = 0;
        for (int rank = 0; rank < sorted.length; rank++) {
            sum += sorted[rank];
            neighbours[first[site] + rank] = network.neighbour(site, (int) keys[rank]);
            sums[first[site] + rank] = sum;
        }
    }

    /** The weight of so many of a site's lightest edges. */
    public double sum(int site, int lightest) {
        return lightest == 0 ? 0 : sums[first[site] + lightest - 1];
    }

    /** The neighbour that a number from 0 to 1 picks among at least one lightest edge, in proportion to the weights. */
    public int pick(int site, int lightest, double fraction) {
        int low = first[site];
        double mark = fraction * sums[low + lightest - 1];
        for (int length = lightest; length > 1; ) {
            int half = length / 2;
            low += sums[low + half - 1] <= mark ? half : 0;
            length -= half;
        }
        return neighbours[low];
    }
}
