package plateau.physics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plateau.physics.Simulation.GRAPHS;
import static plateau.physics.Simulation.assertAgrees;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.estimate;
import static plateau.physics.Simulation.lambda;
import static plateau.physics.Simulation.run;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.physics.ParametersBuilder;
import plateau.physics.Simulation;
import plateau.physics.exact.DilutedRing;
import plateau.physics.exact.HardCase;
import plateau.physics.exact.Score;
import plateau.physics.graph.Network;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Component;
import plateau.physics.plan.ErdosRenyi;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.RandomRegular;
import plateau.physics.plan.Rate;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;

@Tag("statistical")
class EnsembleTest {
    private static final Parameters ONE_REPLICA = Parameters.NONE.with(Parameter.REPLICAS, 1);
    private static final GraphSpec SPARSE =
            new ErdosRenyi(Parameters.NONE.with(Parameter.SIZE, 100).with(Parameter.MEAN_DEGREE, 1.5));

    @Test
    void errorsCoverTheExactAverage() {
        HardCase ring = DilutedRing.of("decay", 40, ONE_REPLICA.with(Parameter.RUNS, 8.0));
        Score score = Score.of(
                new HardCase(
                        ring.name(),
                        ring.point(),
                        Map.of("density", ring.exact().get("density"))),
                Budget.of(40, 1),
                200);
        assertThat(score.estimates()).isGreaterThan(180);
        assertThat(score.within(1)).isBetween(0.60, 0.76);
    }

    @ParameterizedTest
    @CsvSource({"decay, 2000, 0.01", "spreading, 2000, 0.03", "lifetime, 2000, 0.3", "stationary, 300, 0.08"})
    void averagesAreThoseOfAllDilutedRings(String measure, int draws, double largestError) {
        Parameters length = measure.equals("stationary")
                ? ONE_REPLICA.with(Parameter.TIME, 3000.0).with(Parameter.WARMUP, 1000.0)
                : ONE_REPLICA.with(Parameter.RUNS, 4.0);
        HardCase ring = DilutedRing.of(measure, draws, length);
        PointResult result = run(ring.point(), draws, 1);
        ring.exact().forEach((name, exact) -> assertAgrees(name, estimate(result, name), exact, largestError));
    }

    @Test
    void aDrawDoesNotDependOnLambdaOrTheSweepOrTheOtherDraws() {
        for (GraphSpec kind : List.of(SPARSE, new RandomRegular(3, 50))) {
            GraphSpec third = kind.with(Parameter.DRAW, 2);
            Point elsewhere = new Point(
                    "other",
                    1,
                    ProcessKind.CP,
                    "lifetime",
                    third.with(Parameter.DRAWS, 9),
                    lambda(3).build());
            assertThat(digest(cp("stationary", third, lambda(2))))
                    .isEqualTo(digest(elsewhere))
                    .isNotEqualTo(digest(Simulation.seeded(elsewhere, 2)))
                    .isNotEqualTo(digest(elsewhere.on(kind.with(Parameter.DRAW, 3))));
        }
        assertThat(digest(cp("stationary", SPARSE, lambda(2)))).isEqualTo(digest(cp("stationary", SPARSE, lambda(3))));
    }

    private static String digest(Point point) {
        return ((Network) GRAPHS.unshared().finite(point)).digest();
    }

    @Test
    void theDensityOfAComponentIsPerSiteOfItsOwn() {
        GraphSpec largest = SPARSE.with(Parameter.COMPONENT, Component.LARGEST);
        Network component = (Network) GRAPHS.finite(cp("stationary", largest, lambda(4)));
        assertThat(component.sites()).isBetween(10, 90);
        Estimate asEdges = estimate(
                run(cp("stationary", Simulation.edges(component, Rate.PER_SITE), lambda(4)), 2, 3000), "density");
        assertAgrees(
                "density", estimate(run(cp("stationary", largest, lambda(4)), 2, 3000), "density"), asEdges, 0.005);

        Point atTheStart = cp(
                "decay",
                largest.with(Parameter.DRAWS, 10),
                lambda(4).times(List.of(0.0)).with(Parameter.RUNS, 2.0));
        assertThat(estimate(run(atTheStart, 10, 1), "density")).isEqualTo(new Estimate(1, 0));
    }

    @Test
    void spreadingOnABarelyDilutedLatticeHasTheRadiusOfTheCleanOne() {
        GraphSpec clean = Hypercubic.torus(2, 15);
        Estimate expected = estimate(run(Simulation.spreading(clean, 2, List.of(4.0)), 2, 3000), "radius2", 0);
        Point diluted = Simulation.spreading(clean.with(Parameter.DILUTION, 1e-9), 2, List.of(4.0));
        assertAgrees("radius2", estimate(run(diluted, 2, 3000), "radius2", 0), expected, 0.2);
    }

    @Test
    void fewDrawsAreFlaggedAndMoreCureThat() {
        ParametersBuilder brief = lambda(3)
                .with(Parameter.TIME, 300.0)
                .with(Parameter.REPLICAS, 1)
                .kernel(Kernel.SCALAR);
        GraphSpec graph = new RandomRegular(6, 100);
        assertThat(run(cp("stationary", graph.with(Parameter.DRAWS, 4), brief), 4, 1)
                        .flags())
                .containsExactly(Flag.FEW_DRAWS);
        assertThat(run(cp("stationary", graph.with(Parameter.DRAWS, 16), brief), 16, 1)
                        .flags())
                .isEmpty();
    }

    @Test
    void aLedgerDoesNotGrowWithTheDraws() {
        Point point = DilutedRing.of("decay", 3000, ONE_REPLICA.with(Parameter.RUNS, 1.0))
                .point();
        assertThat(Simulation.ledger(point, Budget.of(3000, 1)).toBytes().length)
                .isLessThan(32 * 100 + 3000 * Long.BYTES);
    }

    @Test
    void precisionIsRefused() {
        assertThatThrownBy(() -> Measures.of(cp(
                        "stationary", SPARSE.with(Parameter.DRAWS, 2), lambda(2).with(Parameter.PRECISION, 0.1))))
                .hasMessageContaining("raise draws");
    }
}
