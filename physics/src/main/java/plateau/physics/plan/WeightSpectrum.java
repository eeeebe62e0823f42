package plateau.physics.plan;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import plateau.physics.graph.Network;

/**
 * The weights of a network in brief, for rough scales. An undirected edge counts once in each direction.
 *
 * @param bands the edges whose weights lie within a factor of 4, from the lightest up; none if there are no weights
 */
public record WeightSpectrum(List<Band> bands) {
    public static final WeightSpectrum NONE = new WeightSpectrum(List.of());

    /** An edge with a higher rate refills its end almost at once. The weighted kernels' paths depend on this value. */
    public static final double FAST_RATE = 8;

    private static final int MOST_BANDS = 1024;

    /** So many edges, and their mean weight. */
    public record Band(long edges, double weight) {}

    static WeightSpectrum of(Network network) {
        if (!network.isWeighted()) {
            return NONE;
        }
        long[] counts = new long[MOST_BANDS];
        double[] sums = new double[MOST_BANDS];
        for (int site = 0; site < network.sites(); site++) {
            for (int edge = 0; edge < network.degree(site); edge++) {
                int band = (Math.getExponent(network.weight(site, edge)) + MOST_BANDS) / 2;
                counts[band]++;
                sums[band] += network.weight(site, edge);
            }
        }
        return new WeightSpectrum(IntStream.range(0, MOST_BANDS)
                .filter(band -> counts[band] > 0)
                .mapToObj(band -> new Band(counts[band], sums[band] / (double) counts[band]))
                .toList());
    }

    public boolean isWeighted() {
        return !bands.isEmpty();
    }

    /** Within a factor of 4, for a network that has weights. */
    public double heaviest() {
        return bands.get(bands.size() - 1).weight();
    }

    /** Within a factor of 4; 1 for a network without weights. */
    public double median() {
        double left = sum(weight -> 0.5);
        for (Band band : bands) {
            left -= (double) band.edges();
            if (left <= 0) {
                return band.weight();
            }
        }
        return 1;
    }

    /** Roughly the sum of a function of the weight over all edges. */
    public double sum(DoubleUnaryOperator ofWeight) {
        double sum = 0;
        for (Band band : bands) {
            sum += (double) band.edges() * ofWeight.applyAsDouble(band.weight());
        }
        return sum;
    }
}
