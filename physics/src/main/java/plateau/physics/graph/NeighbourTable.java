package plateau.physics.graph;

import java.util.Arrays;

/** The outgoing edges of each site, sorted by their other end: those of site i lie from first[i] up to first[i + 1]. */
final class NeighbourTable {
    private static final double[] UNWEIGHTED = {};

    final int[] first;
    final int[] neighbours;

    /** Empty if all are 1. */
    final double[] weights;

    NeighbourTable(int[] first, int[] neighbours, double[] weights) {
        this.first = first;
        this.neighbours = neighbours;
        this.weights = weights;
    }

    /** See {@link Network#fromEdges}. */
    static NeighbourTable of(int sites, int[] ends, int pairs, double[] weights, boolean directed) {
        int stride = directed ? 2 : 1;
        int[] first = new int[sites + 1];
        for (int end = 0; end < 2 * pairs; end += stride) {
            first[ends[end]]++;
        }
        for (int site = 1; site <= sites; site++) {
            first[site] += first[site - 1];
        }
        int[] neighbours = new int[first[sites]];
        double[] placed = weights.length == 0 ? UNWEIGHTED : new double[neighbours.length];
        for (int end = 0; end < 2 * pairs; end += stride) {
            int place = --first[ends[end]];
            neighbours[place] = ends[end ^ 1];
            if (placed.length > 0) {
                placed[place] = requireWeight(weights[end / 2]);
            }
        }
        return new NeighbourTable(first, neighbours, placed).sortedAndMerged();
    }

    private static double requireWeight(double weight) {
        if (!(weight > 0 && weight < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the weight " + weight + " is not positive and finite");
        }
        return weight;
    }

    /** Takes over the arrays of a table that is still in any order. */
    private NeighbourTable sortedAndMerged() {
        int kept = 0;
        for (int site = 0; site < sites(); site++) {
            int from = first[site];
            int to = first[site + 1];
            sort(from, to);
            first[site] = kept;
            while (from < to) {
                int neighbour = neighbours[from];
                if (neighbour == site) {
                    throw new IllegalArgumentException("site " + site + " has an edge to itself");
                }
                int end = from + 1;
                while (end < to && neighbours[end] == neighbour) {
                    end++;
                }
                if (weights.length > 0) {
                    weights[kept] = sumOfWeights(from, end);
                }
                neighbours[kept++] = neighbour;
                from = end;
            }
        }
        first[sites()] = kept;
        return trimmedTo(kept);
    }

    private NeighbourTable trimmedTo(int kept) {
        boolean weighted = weights.length > 0 && Arrays.stream(weights, 0, kept).anyMatch(weight -> weight != 1);
        if (kept == neighbours.length) {
            return new NeighbourTable(first, neighbours, weighted ? weights : UNWEIGHTED);
        }
        return new NeighbourTable(
                first, Arrays.copyOf(neighbours, kept), weighted ? Arrays.copyOf(weights, kept) : UNWEIGHTED);
    }

    private void sort(int from, int to) {
        if (weights.length == 0) {
            Arrays.sort(neighbours, from, to);
            return;
        }
        long[] keys = new long[to - from];
        Arrays.setAll(keys, index -> (long) neighbours[from + index] << Integer.SIZE | index);
        Arrays.sort(keys);
        double[] unsorted = Arrays.copyOfRange(weights, from, to);
        for (int index = 0; index < keys.length; index++) {
            neighbours[from + index] = (int) (keys[index] >>> Integer.SIZE);
            weights[from + index] = unsorted[(int) keys[index]];
        }
    }

    /** From the smallest up, so that the rounding does not depend on the order in which the edges came. */
    private double sumOfWeights(int from, int to) {
        Arrays.sort(weights, from, to);
        double sum = 0;
        for (int index = from; index < to; index++) {
            sum += weights[index];
        }
        return requireWeight(sum);
    }

    private int sites() {
        return first.length - 1;
    }

    /** The table of the incoming edges. */
    NeighbourTable transposed() {
        int[] starts = new int[first.length];
        for (int neighbour : neighbours) {
            starts[neighbour]++;
        }
        for (int site = 1; site <= sites(); site++) {
            starts[site] += starts[site - 1];
        }
        NeighbourTable turned = new NeighbourTable(starts, new int[neighbours.length], new double[weights.length]);
        for (int site = sites() - 1; site >= 0; site--) {
            for (int index = first[site]; index < first[site + 1]; index++) {
                int place = --starts[neighbours[index]];
                turned.neighbours[place] = site;
                if (weights.length > 0) {
                    turned.weights[place] = weights[index];
                }
            }
        }
        return turned;
    }

    /** Whether each edge has a reverse of the same weight. */
    boolean isSymmetric() {
        for (int site = 0; site < sites(); site++) {
            for (int index = first[site]; index < first[site + 1]; index++) {
                int other = neighbours[index];
                int back = Arrays.binarySearch(neighbours, first[other], first[other + 1], site);
                if (back < 0 || (weights.length > 0 && weights[back] != weights[index])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** See {@link Network#restrictedTo}. */
    NeighbourTable restrictedTo(int[] kept) {
        int[] numbers = new int[sites()];
        Arrays.fill(numbers, -1);
        int most = 0;
        for (int number = 0; number < kept.length; number++) {
            numbers[kept[number]] = number;
            most += first[kept[number] + 1] - first[kept[number]];
        }
        NeighbourTable part = new NeighbourTable(
                new int[kept.length + 1], new int[most], weights.length == 0 ? UNWEIGHTED : new double[most]);
        int place = 0;
        for (int number = 0; number < kept.length; number++) {
            for (int index = first[kept[number]]; index < first[kept[number] + 1]; index++) {
                if (numbers[neighbours[index]] >= 0) {
                    if (weights.length > 0) {
                        part.weights[place] = weights[index];
                    }
                    part.neighbours[place++] = numbers[neighbours[index]];
                }
            }
            part.first[number + 1] = place;
        }
        return part.sortedAndMerged();
    }
}
