package plateau.physics.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompleteGraphChainTest {
    private static final long WORK = 1_000_000_000;

    @ParameterizedTest
    @CsvFileSource(resources = "/simulation/complete-graph.csv", numLinesToSkip = 1)
    void matchesTheReference(int size, double lambda, String observable, double value) {
        CompleteGraphChain graph = new CompleteGraphChain(size, lambda);
        QuasiStationaryLaw law = graph.quasiStationaryLaw();
        double found = switch (observable) {
            case "density" -> law.density();
            case "variance" -> law.variance();
            case "moment_ratio" -> law.momentRatio();
            case "log_lifetime" -> law.logLifetime();
            case "log_mean_extinction_time" -> graph.logLifetime(size);
            default -> throw new IllegalArgumentException(observable);
        };
        assertThat(found).isCloseTo(value, within(1e-8));
    }

    /** Above the threshold the lifetime is √(2π/N)·λ/(λ − 1)²·e^(−N·π0(0)), with λN/(N − 1) for λ. */
    @Test
    void solvesAMillionSites() {
        QuasiStationaryLaw law = new CompleteGraphChain(1_000_000, 2).quasiStationaryLaw();
        double lambda = 2e6 / 999_999;
        double exponent = 1e6 * (Math.log(lambda) - 1 + 1 / lambda);
        double prefactor = Math.sqrt(2 * Math.PI / 1e6) * lambda / ((lambda - 1) * (lambda - 1));

        assertThat(law.logLifetime()).isCloseTo(exponent + Math.log(prefactor), within(1e-4));
        assertThat(law.density()).isCloseTo(0.5 - 0.5e-6, within(1e-10));
    }

    /** Far below the threshold particles do not meet, and the law is geometric. */
    @Test
    void convergesBelowTheThreshold() {
        QuasiStationaryLaw law = new CompleteGraphChain(200_000, 0.5).quasiStationaryLaw();
        assertThat(law.logProbability(3)).isCloseTo(Math.log(0.125), within(1e-4));
        assertThat(new CompleteGraphChain(10, 0).quasiStationaryLaw().density()).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void withoutBirthsOneParticleIsLeft() {
        assertThat(new CompleteGraphChain(10, 0).quasiStationaryLaw().variance())
                .isZero();
    }

    @Test
    void twoSitesLiveAsTheirTwoEquationsSay() {
        assertThat(Math.exp(new CompleteGraphChain(2, 3).logLifetime(1))).isCloseTo(2.5, within(1e-14));
        assertThat(Math.exp(new CompleteGraphChain(2, 3).logLifetime(2))).isCloseTo(3, within(1e-14));
    }

    @Test
    void withoutBirthsTheLawInTimeIsBinomialFarIntoItsTails() {
        ChainEvolution equation = new ChainEvolution(new CompleteGraphChain(200, 0), 200, 1e-100, WORK);
        assertThat(equation.advanceTo(1)).isTrue();
        BinomialDistribution binomial = new BinomialDistribution(200, Math.exp(-1));
        for (int n = 0; n <= 200; n++) {
            assertThat(equation.logProbability(n)).isCloseTo(binomial.logProbability(n), within(1e-10));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1, 30, 2000})
    void theLawInTimeIsThatOfTheMatrixExponential(double time) {
        ChainEvolution equation = new ChainEvolution(new CompleteGraphChain(20, 2.5), 3, 1e-100, WORK);
        assertThat(equation.advanceTo(time / 3) && equation.advanceTo(time)).isTrue();
        double[] exact = transitions(20, 2.5, time).getRow(3);
        double mean = 0;
        for (int n = 0; n <= 20; n++) {
            assertThat(Math.exp(equation.logProbability(n))).isCloseTo(exact[n], within(1e-9));
            mean += n * exact[n];
        }
        assertThat(equation.density()).isCloseTo(mean / 20, within(1e-9));
        assertThat(equation.survival()).isCloseTo(1 - exact[0], within(1e-9));
    }

    /** The reference lifetime of this graph is e^19.1420157. */
    @Test
    void reachesTheTimeOfExtinctionAndStopsWhenItsWorkIsSpent() {
        ChainEvolution equation = new ChainEvolution(new CompleteGraphChain(100, 2), 100, 1e-100, WORK);
        assertThat(equation.advanceTo(Math.exp(19.1420157011))).isTrue();
        assertThat(equation.survival()).isCloseTo(Math.exp(-1), within(1e-7));
        assertThat(new ChainEvolution(new CompleteGraphChain(100, 2), 100, 1e-9, 1000).advanceTo(50))
                .isFalse();
    }

    /** By the Taylor series over a short time, then repeated squaring. */
    private static RealMatrix transitions(int sites, double lambda, double time) {
        RealMatrix generator = MatrixUtils.createRealMatrix(sites + 1, sites + 1);
        for (int n = 1; n <= sites; n++) {
            double up = lambda * n * (sites - n) / (sites - 1);
            generator.addToEntry(n, n - 1, n);
            generator.addToEntry(n, n, -n - up);
            generator.addToEntry(n, Math.min(n + 1, sites), up);
        }
        int squarings = 16;
        RealMatrix term = MatrixUtils.createRealIdentityMatrix(sites + 1);
        RealMatrix sum = term;
        for (int k = 1; k < 30; k++) {
            term = term.multiply(generator).scalarMultiply(time / (1 << squarings) / k);
            sum = sum.add(term);
        }
        return sum.power(1 << squarings);
    }
}
