package plateau.physics.measure.correlations;

import java.util.Arrays;
import java.util.stream.IntStream;
import plateau.physics.kernel.restart.Parts;
import plateau.physics.measure.PartChances;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Sums;

/** What the samples of a {@link CorrelationWalk} add up to. Each is tallied by its part of the graph, and read with that part's weight. */
final class PairSums {
    // The indices of Channel.PAIR_SAMPLES.
    private static final int SAMPLES = 0;
    private static final int PARTICLES = 1;
    private static final int SQUARES = 2;
    private static final int POWER = 3;

    /** From here on, each part of each amplitude, plus the particle number to keep it from being negative. */
    private static final int AMPLITUDES = 4;

    private final Sums sums;

    /** Those of one sample. They add up to 1 over all samples. */
    private final double[] weights = new double[Parts.MOST];

    PairSums(Sums sums, PartChances parts) {
        this.sums = sums;
        double[] chances = parts.of(sums);
        for (int part = 0; part < weights.length; part++) {
            double samples = sums.get(Channel.PAIR_SAMPLES, index(SAMPLES, part));
            weights[part] = samples == 0 ? 0 : chances.length == 0 ? 1 : chances[part] / samples;
        }
        double all = mean(SAMPLES);
        Arrays.setAll(weights, part -> weights[part] / all);
    }

    static void tally(Counters counters, int part, int particles, long[] pairs, double[] amplitudes) {
        counters.add(Channel.PAIR_SAMPLES, index(SAMPLES, part), 1);
        counters.add(Channel.PAIR_SAMPLES, index(PARTICLES, part), particles);
        counters.addReal(Channel.PAIR_SAMPLES, index(SQUARES, part), (double) particles * particles);
        counters.addReal(Channel.PAIR_SAMPLES, index(POWER, part), LongestWaves.power(amplitudes));
        for (int each = 0; each < amplitudes.length; each++) {
            counters.addReal(
                    Channel.PAIR_SAMPLES, index(AMPLITUDES + each, part), Math.max(0, particles + amplitudes[each]));
        }
        for (int distance = 1; distance < pairs.length; distance++) {
            if (pairs[distance] > 0) {
                counters.add(Channel.PAIRS, index(distance, part), pairs[distance]);
            }
        }
    }

    static double samples(Sums sums) {
        return IntStream.range(0, Parts.MOST)
                .mapToDouble(part -> sums.get(Channel.PAIR_SAMPLES, index(SAMPLES, part)))
                .sum();
    }

    private static int index(int quantity, int part) {
        return quantity * Parts.MOST + part;
    }

    private double mean(int quantity) {
        double mean = 0;
        for (int part = 0; part < weights.length; part++) {
            mean += weights[part] * sums.get(Channel.PAIR_SAMPLES, index(quantity, part));
        }
        return mean;
    }

    double particles() {
        return mean(PARTICLES);
    }

    double squares() {
        return mean(SQUARES);
    }

    /** The mean squared amplitude of a longest wave. */
    double power() {
        return mean(POWER);
    }

    /** The part of that which the mean profile has, as disorder gives it one. */
    double staticPower(int dimension) {
        double[] amplitudes = new double[2 * dimension];
        Arrays.setAll(amplitudes, each -> mean(AMPLITUDES + each) - particles());
        return LongestWaves.power(amplitudes);
    }

    /** The mean number of pairs along all axes, at each distance from 1 up to the reach. */
    double[] pairs(int reach) {
        double[] pairs = new double[reach + 1];
        int[] indices = sums.indices(Channel.PAIRS);
        double[] counts = sums.values(Channel.PAIRS);
        for (int row = 0; row < indices.length; row++) {
            pairs[indices[row] / Parts.MOST] += weights[indices[row] % Parts.MOST] * counts[row];
        }
        return pairs;
    }
}
