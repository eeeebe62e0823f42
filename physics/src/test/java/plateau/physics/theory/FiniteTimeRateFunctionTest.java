package plateau.physics.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiniteTimeRateFunctionTest {
    @ParameterizedTest
    @CsvFileSource(resources = "finite-time-rate-function.csv", numLinesToSkip = 1)
    void matchesTheReference(double lambda, double initial, double time, double density, double pi) {
        assertThat(new FiniteTimeRateFunction(lambda, initial, time).at(density))
                .isCloseTo(pi, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"2,1,0.3", "2,0.01,6", "1,1,5", "0.5,0.7,2", "2,0.9,1e-6"})
    void vanishesOnTheTypicalPath(double lambda, double initial, double time) {
        double typical = new MeanField(lambda).relaxation(initial, time);
        assertThat(new FiniteTimeRateFunction(lambda, initial, time).at(typical))
                .isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, 0.5, 0.8, 1})
    void becomesStationaryAtLongTimes(double density) {
        assertThat(new FiniteTimeRateFunction(2, 1, 1e300).at(density))
                .isCloseTo(new MeanField(2).rateFunction(density), within(1e-9));
        assertThat(new FiniteTimeRateFunction(0.5, 0.3, 100).at(density))
                .isCloseTo(new MeanField(0.5).rateFunction(density), within(1e-9));
    }

    /** The paths here turn on either side, and compete at low densities. The error is about (ln N)/N. */
    @ParameterizedTest
    @CsvSource({"2,1,0.5", "2,0.05,5", "3,0.2,2.5", "2,0.8,2", "1,0.5,3", "0.5,0.2,1"})
    void describesTheMasterEquationAtEveryDensity(double lambda, double initial, double time) {
        int sites = 1000;
        CompleteGraphChain graph = new CompleteGraphChain(sites, lambda);
        ChainEvolution exact = new ChainEvolution(graph, graph.particlesAt(initial), 1e-280, Long.MAX_VALUE);
        assertThat(exact.advanceTo(time)).isTrue();
        FiniteTimeRateFunction function = new FiniteTimeRateFunction(lambda, initial, time);
        for (int n = 0; n <= sites; n += 50) {
            double pi = function.at((double) n / sites);
            if (!(pi < -0.6)) {
                assertThat(sites * pi - exact.logProbability(n)).isBetween(-1.0, 7.0);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"2,0.3,0.2,3", "2,0.1,0.75,1", "2,0.9,-0.02,2", "0.7,0.5,-0.2,1.5"})
    void isTheActionOfAPathThatTurns(double lambda, double phi, double psi, double time) {
        Trajectory path = new Trajectory(Hamiltonian.EXACT, lambda, phi, psi, time);
        double end = Paths.columns(path.at(new double[] {time})).column("phi")[0];
        assertThat(new FiniteTimeRateFunction(lambda, phi, time).at(end)).isCloseTo(path.action(), within(1e-9));
    }
}
