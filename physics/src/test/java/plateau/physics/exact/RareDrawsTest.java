package plateau.physics.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.physics.Simulation.GRAPHS;
import static plateau.physics.Simulation.assertAgrees;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.lambda;
import static plateau.physics.Simulation.seeded;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.PowerLaw;
import plateau.physics.plan.Rate;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;
import plateau.physics.survey.DrawSurvey;
import plateau.physics.survey.DrawSurveys;

/** {@code few-draws} marks the averages that missed the rare graphs, and no others. DrawsCheck has the whole suite. */
@Tag("statistical")
class RareDrawsTest {
    /** A tenth of these rings have a hole. */
    private static final Point HOLES = cp(
            "stationary",
            Hypercubic.torus(1, 10).with(Parameter.DILUTION, 0.01),
            lambda(6).with(Parameter.REPLICAS, 1).with(Parameter.TIME, 1000.0).warmup(100));

    /** From the master equations of all the dilutions. */
    private static final double DENSITY_WITH_HOLES = 0.77811;

    @Test
    void anAverageIsFlaggedIfItMetNoHoleAndRightIfItMetOne() {
        int missed = 0;
        for (int seed = 1; seed <= 4; seed++) {
            Point point = seeded(HOLES, seed);
            boolean met = IntStream.range(0, 8)
                    .mapToObj(draw -> point.on(point.graph().with(Parameter.DRAW, draw)))
                    .anyMatch(draw -> GRAPHS.unshared().finite(draw).sites() < 10);
            PointResult result = Ensembles.run(point, 8);
            assertThat(result.flags().contains(Flag.FEW_DRAWS)).isEqualTo(!met);
            PointResult sound = met ? result : Ensembles.cured(point).result();
            assertThat(sound.flags()).doesNotContain(Flag.FEW_DRAWS);
            assertAgrees("density", sound.estimate("density"), DENSITY_WITH_HOLES, 0.06);
            missed += met ? 0 : 1;
        }
        assertThat(missed).isBetween(1, 3);
    }

    @Test
    void lifetimesThatMissedTheHubsAreFlagged() {
        Point point = cp(
                "lifetime",
                hubs(3.5, 200, 100),
                lambda(0.18).with(Parameter.REPLICAS, 1).with(Parameter.RUNS, 64.0));
        // The mean of 100,000 graphs, by an independent program.
        Score score = Ensembles.score(new HardCase("hubs", point, Map.of("lifetime", 25.4)), 8, 8);
        assertThat(score.flaggedShare()).isGreaterThan(0.4);
        assertThat(score.farthest()).isLessThan(4);
    }

    @Test
    void aSeriesIsFlaggedOnlyFromWhenTheHubsTakeOver() {
        Point point = cp(
                "decay",
                hubs(3.5, 200, 100),
                lambda(0.16)
                        .times(List.of(0.0, 0.1, 5.0, 20.0))
                        .with(Parameter.REPLICAS, 1)
                        .with(Parameter.RUNS, 128.0));
        PointResult flagged = IntStream.rangeClosed(1, 5)
                .mapToObj(seed -> Ensembles.run(seeded(point, seed), 8))
                .filter(result -> result.flags().contains(Flag.FEW_DRAWS))
                .findFirst()
                .orElseThrow();
        assertThat(flagged.flagsAt(0)).isEmpty();
        assertThat(flagged.flagsAt(3)).contains(Flag.FEW_DRAWS);
    }

    @Test
    void aSampleOfTheEnsemblesIsRightOrFlagged() {
        Score ordinary = everyEighth(Ensembles.ordinary());
        assertThat(ordinary.flaggedShare()).isLessThanOrEqualTo(0.2);
        ordinary.add(everyEighth(Ensembles.heavy()));
        assertThat(ordinary.within(2)).isGreaterThanOrEqualTo(0.9);
        assertThat(ordinary.farthest()).isLessThanOrEqualTo(5);
    }

    private static Score everyEighth(List<HardCase> cases) {
        Score all = new Score();
        for (int index = 0; index < cases.size(); index += 8) {
            all.add(Ensembles.score(cases.get(index), 32, 1));
        }
        return all;
    }

    @Test
    void graphsOfAMillionSitesAreJudgedByTheLawOfTheirDegrees() {
        assertThat(survey(hubs(2.5, 1_000_000, 1000), 8)).isEqualTo(new DrawSurvey.Unsurveyed(true));
        assertThat(survey(hubs(2.5, 1_000_000, 999_999), 32)).isEqualTo(new DrawSurvey.Unsurveyed(false));
        assertThat(survey(hubs(2.5, 1_000_000, 999_999), 1024)).isEqualTo(new DrawSurvey.Unsurveyed(true));
        assertThat(survey(Hypercubic.torus(2, 1000).with(Parameter.DILUTION, 0.2), 8))
                .isEqualTo(new DrawSurvey.Unsurveyed(true));
    }

    private static DrawSurvey survey(GraphSpec graph, int draws) {
        return new DrawSurveys(GRAPHS).of(cp("stationary", graph.with(Parameter.DRAWS, draws), lambda(1)));
    }

    private static GraphSpec hubs(double exponent, int size, int most) {
        return new PowerLaw(Parameters.NONE
                .with(Parameter.EXPONENT, exponent)
                .with(Parameter.SIZE, size)
                .with(Parameter.MAX_DEGREE, most)
                .with(Parameter.RATE, Rate.PER_EDGE));
    }
}
