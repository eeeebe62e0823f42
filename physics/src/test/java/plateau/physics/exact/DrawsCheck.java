package plateau.physics.exact;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.physics.graph.Network;
import plateau.physics.graph.PowerLawGraph;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.random.RandomStream;

/** The long checks of random graphs, for bench/draws.sh. */
class DrawsCheck {
    private static final int DRAWS = 64;

    @ParameterizedTest
    @CsvSource({"decay, 8", "spreading, 8", "lifetime, 30", "stationary, 2000"})
    void errorsCoverTheExactAverages(String measure, double length) {
        Parameters one = Parameters.NONE.with(Parameter.REPLICAS, 1);
        Parameters budget = measure.equals("stationary")
                ? one.with(Parameter.TIME, length).with(Parameter.WARMUP, 1000.0)
                : one.with(Parameter.RUNS, length);
        Score score = Score.of(DilutedRing.of(measure, DRAWS, budget), Budget.of(DRAWS, 1), 200);
        System.out.printf("%-11s %s%n", measure, score);
        assertThat(score.within(1)).isBetween(0.60, 0.76);
    }

    @ParameterizedTest
    @CsvSource({"2.5, 1000", "2.5, 999999"})
    void aMillionSitesAreDrawn(double exponent, int most) {
        long start = System.nanoTime();
        Network graph = new PowerLawGraph(1_000_000, exponent, 3, most).draw(RandomStream.named("million"));
        System.out.printf(
                "power law, max-degree %d: %d edges in %.1f s%n",
                most, graph.edges(), 1e-9 * (double) (System.nanoTime() - start));
        assertThat(graph.sites()).isEqualTo(1_000_000);
    }
}
