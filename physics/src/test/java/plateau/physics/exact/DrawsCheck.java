package plateau.physics.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.physics.Simulation;
import plateau.physics.graph.Network;
import plateau.physics.graph.PowerLawGraph;
import plateau.physics.plan.Budget;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.PowerLaw;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Flag;
import plateau.physics.survey.DrawSurvey;
import plateau.physics.survey.DrawSurveys;

/** The long checks of random graphs, for bench/draws.sh. */
class DrawsCheck {
    private static final int DRAWS = 64;

    private final SoftAssertions softly = new SoftAssertions();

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

    @Test
    void averagesAreRightOrFlagged() {
        int seeds = Integer.getInteger("seeds", 1);
        for (int draws : new int[] {8, 32}) {
            Score ordinary = score("ordinary", Ensembles.ordinary(), draws, seeds);
            Score heavy = score("heavy", Ensembles.heavy(), draws, seeds);
            softly.assertThat(ordinary.flaggedShare()).isLessThanOrEqualTo(draws == 32 ? 0.2 : 0.4);
            for (Score each : List.of(ordinary, heavy)) {
                softly.assertThat(each.within(2)).isGreaterThanOrEqualTo(0.9);
                softly.assertThat(each.farthest()).isLessThanOrEqualTo(5);
            }
        }
        softly.assertAll();
    }

    @Test
    void moreDrawsCureTheFlag() {
        Score cured = new Score();
        Map<Integer, Integer> needed = new TreeMap<>();
        for (HardCase hard : Ensembles.heavy()) {
            Ensembles.Cured end = Ensembles.cured(
                    Simulation.seeded(hard.point(), hard.toString().hashCode()));
            needed.merge(end.draws(), 1, Integer::sum);
            cured.add(end.result(), hard.exact());
        }
        System.out.printf("cured: %s; ensembles by the draws that they needed: %s%n", cured, needed);
        assertThat(cured.flaggedShare(Flag.FEW_DRAWS)).isZero();
        assertThat(cured.within(2)).isGreaterThanOrEqualTo(0.9);
        assertThat(cured.farthest()).isLessThanOrEqualTo(5);
    }

    private static Score score(String family, List<HardCase> cases, int draws, int seeds) {
        Score all = new Score();
        for (HardCase hard : cases) {
            Score score = Ensembles.score(hard, draws, seeds);
            if (score.farthest() > 3) {
                System.out.printf("  %s: %s%n", hard, score);
            }
            all.add(score);
        }
        System.out.printf("%d %s ensembles with %d draws: %s%n", cases.size(), family, draws, all);
        return all;
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 1000, 10_000, 100_000, 1_000_000})
    void aSurveyIsTimed(int sites) {
        GraphSpec graph = new PowerLaw(Parameters.NONE
                .with(Parameter.EXPONENT, 2.5)
                .with(Parameter.SIZE, sites)
                .with(Parameter.DRAWS, 8));
        long start = System.nanoTime();
        DrawSurvey survey = new DrawSurveys(Simulation.GRAPHS).of(Simulation.stationary(graph, 2, Kernel.AUTO));
        System.out.printf("survey of %d sites: %.2f s%n", sites, 1e-9 * (double) (System.nanoTime() - start));
        assertThat(survey instanceof DrawSurvey.Surveyed).isEqualTo(sites <= 100_000);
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
