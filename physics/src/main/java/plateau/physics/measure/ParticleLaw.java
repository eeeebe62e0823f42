package plateau.physics.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import plateau.physics.result.Curve;
import plateau.physics.result.Estimate;
import plateau.physics.result.Table;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/** The law of the particle number n, tallied as a weight for each n. */
public final class ParticleLaw {

    /** The law as it was tallied. */
    public static final ParticleLaw SAMPLED = new ParticleLaw(sums -> sums.values(Channel.PARTICLE_NUMBERS));

    private final Function<Sums, double[]> weighting;

    /** Takes the function that gives a fresh array with the weight of each particle number that was seen. */
    public ParticleLaw(Function<Sums, double[]> weighting) {
        this.weighting = weighting;
    }

    public double weight(Sums sums) {
        double weight = 0;
        for (double each : weighting.apply(sums)) {
            weight += each;
        }
        return weight;
    }

    public double mean(Sums sums) {
        return moment(sums, 0, false);
    }

    public double variance(Sums sums) {
        return moment(sums, mean(sums), true);
    }

    public double momentRatio(Sums sums) {
        return 1 + variance(sums) / mean(sums) / mean(sums);
    }

    private double moment(Sums sums, double centre, boolean squared) {
        int[] numbers = sums.indices(Channel.PARTICLE_NUMBERS);
        double[] weights = weighting.apply(sums);
        double sum = 0;
        for (int row = 0; row < numbers.length; row++) {
            double distance = numbers[row] - centre;
            sum += weights[row] * (squared ? distance * distance : distance);
        }
        return sum / weight(sums);
    }

    public ToDoubleFunction<Sums> density(int sites) {
        return sums -> mean(sums) / sites;
    }

    /** P(n = 1) of a process that is never empty. It is also the rate of death, if particles die at rate 1. */
    public double lastParticle(Sums sums) {
        return sums.get(Channel.PARTICLE_NUMBERS, 1) > 0 ? probabilities(sums)[0] : 0;
    }

    /** Minus the logarithm of the rate of death. */
    public static Estimate logLifetime(Jackknife bins, ToDoubleFunction<Sums> deathRate) {
        Estimate log = logarithm(bins.estimateEach(sums -> new double[] {deathRate.applyAsDouble(sums)})
                .get(0));
        return new Estimate(0 - log.value(), log.error());
    }

    /** The logarithm of a mean is taken last, since a mean of logarithms is biased. */
    private static Estimate logarithm(Estimate probability) {
        return probability.value() > 0
                ? new Estimate(StrictMath.log(probability.value()), probability.error() / probability.value())
                : Estimate.UNKNOWN;
    }

    /** The histogram, over those of the particle numbers seen that are to be shown. */
    public Curve histogram(Jackknife bins, int sites, IntPredicate shown) {
        int[] numbers = bins.total().indices(Channel.PARTICLE_NUMBERS);
        List<Estimate> logs = bins.estimateEach(this::probabilities).stream()
                .map(ParticleLaw::logarithm)
                .toList();
        int[] rows = IntStream.range(0, numbers.length)
                .filter(row -> shown.test(numbers[row]))
                .toArray();
        Function<IntToDoubleFunction, double[]> column =
                cell -> Arrays.stream(rows).mapToDouble(cell).toArray();
        return new Curve(
                Curve.Kind.HISTOGRAM,
                Table.EMPTY
                        .with("n", column.apply(row -> numbers[row]))
                        .with("density", column.apply(row -> (double) numbers[row] / sites))
                        .with(
                                "log_probability",
                                column.apply(row -> logs.get(row).value()))
                        .with("error", column.apply(row -> logs.get(row).error()))
                        .with("pi", column.apply(row -> logs.get(row).value() / sites)));
    }

    private double[] probabilities(Sums sums) {
        double weight = weight(sums);
        double[] weights = weighting.apply(sums);
        Arrays.setAll(weights, row -> weights[row] / weight);
        return weights;
    }
}
