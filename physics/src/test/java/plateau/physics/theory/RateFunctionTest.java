package plateau.physics.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class RateFunctionTest {
    @ParameterizedTest
    @CsvFileSource(resources = "rate-function.csv", numLinesToSkip = 1)
    void matchesTheReference(double lambda, double density, double pi0, double pi1) {
        assertThat(new MeanField(lambda).rateFunction(density)).isCloseTo(pi0, within(1e-10));
        assertThat(new RateFunction(lambda).firstOrder(density)).isCloseTo(pi1, within(1e-9));
    }

    /** The paper's table: π(0) = −ln λ + 1 − 1/λ + (π²/3 − fraction)/z, at λ = 1 + 2/α. */
    @ParameterizedTest
    @CsvSource({"1,53,18", "2,107,36", "3,5413,1800", "4,1823,600", "5,270281,88200"})
    void givesThePapersExactValuesAtZeroDensity(int alpha, double numerator, double denominator) {
        double lambda = 1 + 2.0 / alpha;
        double firstOrder = Math.PI * Math.PI / 3 - numerator / denominator;
        double exact = -Math.log(lambda) + 1 - 1 / lambda + firstOrder / 12;

        assertThat(new RateFunction(lambda).firstOrder(0)).isCloseTo(firstOrder, within(1e-10));
        assertThat(new Expansion(Family.TREE, 12, 2).lifetimeRate(lambda)).isCloseTo(-exact, within(1e-10));
    }

    /** Near λ = 1, π0(0) = −ε²/2 and π1(0) = ε; for large λ, the slope of π1 is of order one only near ρ = 0. */
    @Test
    void holdsAtTheEndsOfTheRangeOfLambda() {
        double excess = 1e-9;
        assertThat(new MeanField(1 + excess).rateFunction(0) / (excess * excess))
                .isCloseTo(-0.5, within(1e-5));
        assertThat(new RateFunction(1 + excess).firstOrder(0) / excess).isCloseTo(1, within(1e-4));
        assertThat(new RateFunction(1e6).firstOrder(0)).isCloseTo(Math.PI * Math.PI / 3 - 3, within(1e-5));
    }

    @Test
    void belowTheThresholdMeanFieldDescribesTheCompleteGraph() {
        QuasiStationaryLaw law = new CompleteGraphChain(100_000, 0.5).quasiStationaryLaw();
        assertThat(law.logProbability(30_000) / 1e5).isCloseTo(new MeanField(0.5).rateFunction(0.3), within(2e-5));
    }
}
