package plateau.physics.measure;

import java.util.Arrays;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Sums;

/**
 * The lives of a process that restarts after each death, and the reweighting that frees them from the pool of restarts.
 *
 * <p>In the quasi-stationary state, lives start with as many particles as they have on average. A pool follows the run
 * only slowly, and that lag would correlate bins far apart. So each life gets the weight 1 + a·n0, where n0 is its first
 * particle number, with the a that makes both means equal at once. In a long run a tends to 0.
 */
final class Lives {
    // Channels beside ParticleLaw.WEIGHTS: the sums of 1, n0 and n0² over restarts, and that of n0 over samples by n.
    private static final int RESTARTS = 2;
    private static final int ORIGINS = 3;

    /** The n0 of the life before the first death. */
    static final int FIRST_LIFE = 0;

    private Lives() {}

    static void tallyRestart(Counters counters, int particles) {
        counters.add(RESTARTS, 0, 1);
        counters.add(RESTARTS, 1, particles);
        counters.add(RESTARTS, 2, (long) particles * particles);
    }

    static void tallySample(Counters counters, int particles, int origin) {
        counters.add(ParticleLaw.WEIGHTS, particles, 1);
        if (origin != FIRST_LIFE) {
            counters.add(ORIGINS, particles, origin);
        }
    }

    static double deaths(Sums sums) {
        return sums.get(RESTARTS, 0);
    }

    /** The weight of each particle number that was seen, to first order in a. */
    static double[] reweighted(Sums sums) {
        int[] numbers = sums.indices(ParticleLaw.WEIGHTS);
        double[] weights = sums.values(ParticleLaw.WEIGHTS);
        double[] origins =
                Arrays.stream(numbers).mapToDouble(n -> sums.get(ORIGINS, n)).toArray();
        double samples = ParticleLaw.SAMPLED.weight(sums);
        double mean = ParticleLaw.SAMPLED.mean(sums);
        double meanOrigin = 0;
        double covariance = 0;
        for (int row = 0; row < numbers.length; row++) {
            meanOrigin += origins[row] / samples;
            covariance += origins[row] * (numbers[row] - mean) / samples;
        }
        double start = sums.get(RESTARTS, 1) / deaths(sums);
        double startVariance = sums.get(RESTARTS, 2) / deaths(sums) - start * start;
        double tilt = startVariance > covariance ? (mean - start) / (startVariance - covariance) : 0;
        for (int row = 0; row < numbers.length; row++) {
            weights[row] = Math.max(0, weights[row] + tilt * (origins[row] - meanOrigin * weights[row]));
        }
        return weights;
    }
}
