package plateau.physics.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class RelaxationTest {
    @ParameterizedTest
    @CsvFileSource(resources = "relaxation.csv", numLinesToSkip = 1)
    void matchesTheReference(double lambda, int degree, double initial, double time, double density) {
        assertThat(relaxation(degree, lambda, initial).at(time)[0]).isCloseTo(density, within(1e-9));
    }

    /** The paper's appendix A: dx/dt = −x + β∫e^(−α(t − s))x(s)ds is a sum of two exponentials. */
    @ParameterizedTest
    @CsvSource({"2,1", "0.5,0.2", "3,5", "40,10"})
    void solvesTheLinearEquationWithMemoryExactly(double alpha, double beta) {
        double[] times = {0, 0.3, 2, 25};
        double[] solved = new MemoryEquation((x, u) -> -x + beta * u, (x, u) -> alpha * u).solve(1, times);

        double gap = Math.sqrt((alpha - 1) * (alpha - 1) + 4 * beta);
        double slow = (-1 - alpha + gap) / 2;
        double fast = slow - gap;
        for (int i = 0; i < times.length; i++) {
            double exact = ((slow + alpha) * Math.exp(slow * times[i]) - (fast + alpha) * Math.exp(fast * times[i]));
            assertThat(solved[i] * gap / exact).isCloseTo(1, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5,1", "1,1", "1.000000001,0.4", "2,0.1", "2,1"})
    void tendsToMeanFieldAtHighDegree(double lambda, double initial) {
        double meanField = new MeanField(lambda).relaxation(initial, 3);
        assertThat(relaxation(1_000_000_000, lambda, initial).at(3)[0]).isCloseTo(meanField, within(1e-8));
    }

    @Test
    void reachesAnyLateTimeOnceItHasSettled() {
        double holes = 1 - relaxation(12, 2, 1).at(1e15)[0];
        assertThat(2 * holes - 1 - 4 * holes * holes * holes / 12).isCloseTo(0, within(1e-10));
        assertThat(relaxation(12, 0.5, 1).at(1e15)).containsExactly(0);
        assertThat(relaxation(12, 2, 0).at(1)).containsExactly(0);
    }

    @Test
    void givesNoValueOnceTheDensityHasTurnedNegative() {
        double[] densities = relaxation(2, 3, 0.01).at(0.1, 50, 100);
        assertThat(densities[0]).isPositive();
        assertThat(densities[1]).isNaN();
        assertThat(densities[2]).isNaN();
    }

    private static Relaxation relaxation(int degree, double lambda, double initial) {
        return new Relaxation(new Expansion(Family.TREE, degree, 1), lambda, initial);
    }
}
