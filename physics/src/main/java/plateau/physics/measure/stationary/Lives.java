package plateau.physics.measure.stationary;

import java.util.Arrays;
import plateau.physics.measure.ParticleLaw;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Sums;

/**
 * The lives of a process that restarts after each death, and the reweighting that frees them from the pool of restarts.
 *
 * <p>In the quasi-stationary state, the first particle number n0 of a life has the same law as n. A pool follows the run only
 * slowly, and that lag would correlate bins far apart. So each life gets the weight 1 + a·n0 + b·n0², with the a and b that give
 * both laws the same mean and variance. In a long run they tend to 0.
 */
public final class Lives implements LifeTally {

    /** Above this, the "square" goes on as a straight line, so that its sums cannot overflow. */
    private static final int LARGEST_SQUARED = 1 << 12;

    private final Counters counters;

    public Lives(Counters counters) {
        this.counters = counters;
    }

    @Override
    public void tallyRestart(int particles) {
        counters.add(Channel.RESTARTS, 0, 1);
        counters.add(Channel.STARTS, particles, 1);
    }

    @Override
    public void tallySample(int particles, int origin) {
        counters.add(Channel.PARTICLE_NUMBERS, particles, 1);
        if (origin != FIRST_LIFE) {
            counters.add(Channel.ORIGINS, particles, origin);
            counters.add(Channel.SQUARED_ORIGINS, particles, square(origin));
        }
    }

    private static long square(int particles) {
        return (long) particles * Math.min(particles, LARGEST_SQUARED);
    }

    public static double deaths(Sums sums) {
        return sums.get(Channel.RESTARTS, 0);
    }

    /** Whether any sample comes from after a restart, even one in the warm-up. */
    public static boolean hasRestarted(Sums sums) {
        return sums.indices(Channel.ORIGINS).length > 0;
    }

    /** The law that the observables of a run with these sums are taken from. */
    public static ParticleLaw law(Sums total) {
        return new PoolFeedback(total, LaneSampling.copies(total)).callsForWeights()
                ? new ParticleLaw(sums -> weights(sums, true))
                : ParticleLaw.SAMPLED;
    }

    /** Reweighted where the result will be, so that the pool's memory is not taken for a correlation of the result. */
    public static double meanOfBin(Sums sums) {
        boolean reweighted = deaths(sums) >= PoolFeedback.FEWEST_DEATHS_TO_REWEIGHT / 4.0;
        return (reweighted ? new ParticleLaw(each -> weights(each, false)) : ParticleLaw.SAMPLED).mean(sums);
    }

    /** The weight of each particle number that was seen, to first order in a and b. With b = 0 it needs fewer lives. */
    private static double[] weights(Sums sums, boolean withSquare) {
        return reweighted(sums, withSquare).weights();
    }

    /** The deaths, each with the weight of its life. */
    static double weightedDeaths(Sums sums) {
        return reweighted(sums, true).deaths();
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Reweighted(double[] weights, double deaths) {}

    private static Reweighted reweighted(Sums sums, boolean withSquare) {
        int[] numbers = sums.indices(Channel.PARTICLE_NUMBERS);
        double[] weights = sums.values(Channel.PARTICLE_NUMBERS);
        double samples = ParticleLaw.SAMPLED.weight(sums);
        // How the weight of each n responds to a, and to b.
        double[] byA = response(sums, Channel.ORIGINS, numbers, weights);
        double[] byB = response(sums, Channel.SQUARED_ORIGINS, numbers, weights);
        Moments lived = Moments.of(numbers, weights, samples);
        Moments livedByA = Moments.of(numbers, byA, samples);
        Moments livedByB = Moments.of(numbers, byB, samples);

        int[] firsts = sums.indices(Channel.STARTS);
        double[] starts = sums.values(Channel.STARTS);
        Moments started = Moments.of(firsts, starts, deaths(sums));
        double[] startsByA = new double[starts.length];
        double[] startsByB = new double[starts.length];
        Arrays.setAll(startsByA, row -> starts[row] * (firsts[row] - started.first));
        Arrays.setAll(startsByB, row -> starts[row] * ((double) square(firsts[row]) - started.second));

        Moments gap = lived.minus(started);
        Moments gapByA = Moments.of(firsts, startsByA, deaths(sums)).minus(livedByA);
        Moments gapByB = Moments.of(firsts, startsByB, deaths(sums)).minus(livedByB);
        double determinant = gapByA.cross(gapByB);
        // Lives that all start with one or two particles leave only a to choose.
        boolean both = withSquare && determinant > 1e-4 * gapByA.first * gapByB.second;
        double a = both ? gap.cross(gapByB) / determinant : gapByA.first > 0 ? gap.first / gapByA.first : 0;
        double b = both ? gapByA.cross(gap) / determinant : 0;
        Arrays.setAll(weights, row -> Math.max(0, weights[row] + a * byA[row] + b * byB[row]));
        double change = a * (started.first - total(sums, Channel.ORIGINS) / samples)
                + b * (started.second - total(sums, Channel.SQUARED_ORIGINS) / samples);
        return new Reweighted(weights, deaths(sums) * (1 + change));
    }

    private static double total(Sums sums, Channel channel) {
        double total = 0;
        for (double each : sums.values(channel)) {
            total += each;
        }
        return total;
    }

    /** A channel's sums by n, less their mean over all samples. */
    private static double[] response(Sums sums, Channel channel, int[] numbers, double[] weights) {
        double[] response = new double[numbers.length];
        double total = 0;
        double samples = 0;
        for (int row = 0; row < numbers.length; row++) {
            response[row] = sums.get(channel, numbers[row]);
            total += response[row];
            samples += weights[row];
        }
        double mean = total / samples;
        Arrays.setAll(response, row -> response[row] - mean * weights[row]);
        return response;
    }

    /** The sums of n and of its square under some weights, over a total. */
    private record Moments(double first, double second) {
        static Moments of(int[] numbers, double[] weights, double total) {
            double first = 0;
            double second = 0;
            for (int row = 0; row < numbers.length; row++) {
                first += weights[row] * numbers[row];
                second += weights[row] * (double) square(numbers[row]);
            }
            return new Moments(first / total, second / total);
        }

        Moments minus(Moments other) {
            return new Moments(first - other.first, second - other.second);
        }

        double cross(Moments other) {
            return first * other.second - second * other.first;
        }
    }
}
