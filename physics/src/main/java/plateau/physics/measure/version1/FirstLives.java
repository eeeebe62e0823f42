package plateau.physics.measure.version1;

import java.util.Arrays;
import plateau.physics.measure.ParticleLaw;
import plateau.physics.measure.stationary.LifeTally;
import plateau.physics.measure.stationary.Lives;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Sums;

/** As {@link Lives}, but each life gets the weight 1 + a·n0, which matches the mean of the two laws alone. */
record FirstLives(Counters counters) implements LifeTally {
    @Override
    public void tallyRestart(int particles) {
        counters.add(Channel.RESTARTS, 0, 1);
        counters.add(Channel.RESTARTS, 1, particles);
        counters.add(Channel.RESTARTS, 2, (long) particles * particles);
    }

    @Override
    public void tallySample(int particles, int origin) {
        counters.add(Channel.PARTICLE_NUMBERS, particles, 1);
        if (origin != FIRST_LIFE) {
            counters.add(Channel.ORIGINS, particles, origin);
        }
    }

    /** The weight of each particle number that was seen. */
    static double[] weights(Sums sums) {
        int[] numbers = sums.indices(Channel.PARTICLE_NUMBERS);
        double[] weights = sums.values(Channel.PARTICLE_NUMBERS);
        double[] origins = Arrays.stream(numbers)
                .mapToDouble(n -> sums.get(Channel.ORIGINS, n))
                .toArray();
        double samples = ParticleLaw.SAMPLED.weight(sums);
        double mean = ParticleLaw.SAMPLED.mean(sums);
        double meanOrigin = 0;
        double covariance = 0;
        for (int row = 0; row < numbers.length; row++) {
            meanOrigin += origins[row] / samples;
            covariance += origins[row] * (numbers[row] - mean) / samples;
        }
        double start = sums.get(Channel.RESTARTS, 1) / Lives.deaths(sums);
        double startVariance = sums.get(Channel.RESTARTS, 2) / Lives.deaths(sums) - start * start;
        double tilt = startVariance > covariance ? (mean - start) / (startVariance - covariance) : 0;
        for (int row = 0; row < numbers.length; row++) {
            weights[row] = Math.max(0, weights[row] + tilt * (origins[row] - meanOrigin * weights[row]));
        }
        return weights;
    }
}
