package plateau.physics.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;

class ErrorEstimatorTest {
    /** Tallies cannot be negative. */
    private static final double OFFSET = 100;

    private static Tally bin(long ticks, double... sums) {
        Counters counters = new Counters();
        counters.add(Channel.TICKS, 0, ticks);
        for (int index = 0; index < sums.length; index++) {
            counters.addReal(Channel.SURVIVORS, index, sums[index] + OFFSET * (double) ticks);
        }
        return counters.drain();
    }

    private static double mean(Sums sums) {
        return sums.get(Channel.SURVIVORS, 0) / sums.ticks() - OFFSET;
    }

    /** A Gaussian series of mean 0 and variance 1 whose correlations fall as e^(−t/τ). */
    private static TimeBins series(Random random, double tau, double start, int bins) {
        double decay = Math.exp(-1 / tau);
        double x = start + random.nextGaussian();
        List<Tally> tallies = new ArrayList<>();
        while (tallies.size() < bins) {
            double sum = 0;
            for (int tick = 0; tick < 16; tick++) {
                x = decay * x + Math.sqrt(1 - decay * decay) * random.nextGaussian();
                sum += x;
            }
            tallies.add(bin(16, sum));
        }
        return new TimeBins(4, tallies);
    }

    private static Binning binning(Random random, int rows, double tau, double start) {
        List<TimeBins> all = IntStream.range(0, rows)
                .mapToObj(row -> series(random, tau, start, 120 / rows))
                .toList();
        return Binning.of(all, new Dependence.Series(ErrorEstimatorTest::mean, 0, 0));
    }

    @Test
    void equalBinsGiveTheTextbookError() {
        Estimate estimate = new Jackknife(List.of(bin(1, 1), bin(1, 2), bin(1, 6))).estimate(ErrorEstimatorTest::mean);
        assertThat(estimate.value()).isCloseTo(3, within(1e-12));
        assertThat(estimate.error()).isCloseTo(Math.sqrt(7.0 / 3), within(1e-12));
    }

    @Test
    void oneBinGivesNoErrorAndNoneGivesNoValue() {
        assertThat(new Jackknife(List.of(bin(2, 3))).estimate(ErrorEstimatorTest::mean))
                .isEqualTo(new Estimate(1.5, Double.NaN));
        assertThat(new Jackknife(List.of()).estimate(ErrorEstimatorTest::mean)).isEqualTo(Estimate.UNKNOWN);
    }

    @ParameterizedTest
    @CsvSource({"1,0.2", "1,4", "1,12", "4,12", "30,100"})
    void errorsMatchTheScatterOfCorrelatedSeries(int rows, double tau) {
        Random random = new Random(1);
        double squaredValues = 0;
        double squaredErrors = 0;
        for (int trial = 0; trial < 500; trial++) {
            Estimate estimate = new Jackknife(binning(random, rows, tau, 0).bins()).estimate(ErrorEstimatorTest::mean);
            squaredValues += estimate.value() * estimate.value();
            squaredErrors += estimate.error() * estimate.error();
        }
        // The scatter of 500 trials is known to 1/√1000 = 0.032.
        assertThat(Math.sqrt(squaredErrors / squaredValues)).isCloseTo(1, within(4 * 0.032));
    }

    @Test
    void aControlRemovesTheNoiseThatItShares() {
        Random random = new Random(2);
        double squaredValues = 0;
        double squaredErrors = 0;
        for (int trial = 0; trial < 2000; trial++) {
            List<Tally> bins = new ArrayList<>();
            while (bins.size() < 8) {
                double shared = random.nextGaussian();
                bins.add(bin(1, 3 * shared + 0.01 * random.nextGaussian(), shared));
            }
            Estimate estimate = new Jackknife(bins)
                    .estimate(
                            ErrorEstimatorTest::mean,
                            List.of(sums -> sums.get(Channel.SURVIVORS, 1) / sums.ticks() - OFFSET));
            squaredValues += estimate.value() * estimate.value() / 2000;
            squaredErrors += estimate.error() * estimate.error() / 2000;
        }
        // With B bins and one control, the variance is σ²/B · (B − 2)/(B − 3) (Lavenberg and Welch).
        double expected = 0.01 * Math.sqrt(6.0 / 5 / 8);
        assertThat(Math.sqrt(squaredValues)).isCloseTo(expected, within(0.07 * expected));
        assertThat(Math.sqrt(squaredErrors)).isCloseTo(expected, within(0.03 * expected));
    }

    @Test
    void doubtsAreFlagged() {
        assertThat(binning(new Random(3), 4, 4, 0).flags()).isEmpty();
        assertThat(binning(new Random(3), 4, 4, 40).flags()).containsExactly(Flag.NOT_EQUILIBRATED);
        assertThat(binning(new Random(3), 1, 300, 0).flags()).contains(Flag.TOO_SHORT);
    }
}
