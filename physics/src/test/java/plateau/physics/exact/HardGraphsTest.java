package plateau.physics.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static plateau.physics.Simulation.assertAgrees;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.estimate;
import static plateau.physics.Simulation.lambda;
import static plateau.physics.plan.Rate.PER_EDGE;
import static plateau.physics.plan.Rate.PER_SITE;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.physics.Simulation;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Complete;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.replica.Analysis;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;

/** Graphs on which a simulation easily goes wrong. {@link HardGraphsCheck} is the long form. */
class HardGraphsTest {
    private static Point stationary(LumpedGraph graph, double lambda) {
        return cp("stationary", Simulation.edges(graph.network(), PER_EDGE), lambda(lambda));
    }

    @Test
    void theExactSolverGivesTheReferenceValues() {
        LumpedChain ring = new LumpedChain(LumpedGraph.ring(8), 3, PER_SITE);
        LumpedChain complete = new LumpedChain(LumpedGraph.complete(100), 2, PER_SITE);

        assertThat(ring.quasiStationary().moment(1) / 8).isCloseTo(0.553508709638, within(1e-8));
        assertThat(ring.lifetime()).isCloseTo(19.6006602958, within(1e-7));
        assertThat(ring.full().after(1).moment(1) / 8).isCloseTo(0.66615445126, within(1e-8));
        assertThat(complete.quasiStationary().logLifetime()).isCloseTo(19.1420157011, within(1e-6));
    }

    @Test
    @Tag("statistical")
    void estimatesWithoutAFlagAreHonestAndFlagsAreRare() {
        List<HardCase.Family> families = List.of(
                HardCase.Family.of("star", LumpedGraph.stars(0, 12), PER_EDGE, 0.1, 0.4, 0.9),
                HardCase.Family.of("two stars", LumpedGraph.stars(0, 8, 5), PER_SITE, 0.7, 2.0, 4.0),
                HardCase.Family.of("cliques", LumpedGraph.cliques(6, 5, 1), PER_EDGE, 0.1, 0.3, 0.5),
                HardCase.Family.of("bipartite", LumpedGraph.bipartite(3, 12), PER_EDGE, 0.08, 0.2, 0.4));
        Score all = new Score();
        for (String measure : List.of("stationary", "decay", "spreading", "lifetime")) {
            Budget budget = Budget.of(4, measure.equals("stationary") ? 2000 : 400);
            families.stream().flatMap(family -> family.cases(measure).stream()).toList().parallelStream()
                    .map(each -> Score.of(each, budget, measure.equals("stationary") ? 4 : 12))
                    .toList()
                    .forEach(all::add);
        }
        // Runs that have nearly all died by then are rightly flagged: a third of those of decay and spreading.
        all.assertHonest();
        assertThat(all.estimates()).isGreaterThan(600);
        assertThat(all.flaggedShare(Flag.SLOW_MODE) + all.flaggedShare(Flag.RESTART_BIAS))
                .isLessThan(0.01);
    }

    @Test
    @Tag("statistical")
    void aStateOnOneHubSurvivesItsRestarts() {
        PointResult result = Simulation.run(stationary(LumpedGraph.starWithChain(200, 2000), 0.2), 4, 10_000);

        assertThat(result.flags()).isEmpty();
        assertAgrees("density", estimate(result, "density"), 28.465 / 2201, 0.0002);
        assertAgrees("log_lifetime", estimate(result, "log_lifetime"), 4.7249, 0.1);
    }

    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "LANES"})
    @Tag("statistical")
    void theLargestOfSeveralHubsWins(Kernel kernel) {
        HardCase hubs = HardCase.localised("hubs", LumpedGraph.stars(100, 100, 70, 70, 50), 100, 0.24);

        PointResult result = Simulation.run(hubs.point().with(Parameter.KERNEL, kernel), 4, 10_000);

        assertThat(result.flags()).isEmpty();
        assertAgrees("density", estimate(result, "density"), hubs.exact().get("density"), 0.0005);
    }

    /** The chain is so long that hardly any copy starts near the hub. Its length does not change the state. */
    @ParameterizedTest
    @ValueSource(longs = {3, 4})
    @Tag("statistical")
    void lanesThatStartFromOneParticleStillFindTheHub(long seed) {
        Point point = Simulation.seeded(stationary(LumpedGraph.starWithChain(200, 50_000), 0.2), seed)
                .with(Parameter.KERNEL, Kernel.LANES)
                .with(Parameter.INITIAL_DENSITY, 1 / 50_201.0);

        assertAgrees("density", estimate(Simulation.run(point, 1, 400), "density"), 28.465 / 50_201, 1e-5);
    }

    @Test
    void theReleasedKernelIsFlaggedWhereItCanLoseTheState() {
        Point dying = stationary(LumpedGraph.starWithChain(200, 2000), 0.2).pinnedTo("stationary-scalar/1");
        Point lasting = stationary(LumpedGraph.bipartite(20, 30), 0.3).pinnedTo("stationary-scalar/1");

        assertThat(Simulation.run(dying, 4, 1000).flags()).contains(Flag.OLD_KERNEL);
        assertThat(Simulation.run(lasting, 4, 1000).flags()).isEmpty();
    }

    /** The runs give about 0.7016, since the smaller clique stays active; the truth is 0.670858. */
    @ParameterizedTest
    @Tag("statistical")
    @CsvSource({"SCALAR, 4", "AUTO, 1"})
    void aSlowModeThatAllReplicasShareIsFlagged(Kernel kernel, int replicas) {
        Point point = stationary(LumpedGraph.cliques(24, 20, 4), 0.2).with(Parameter.KERNEL, kernel);

        assertThat(Simulation.run(point, replicas, 10_000).flags()).contains(Flag.SLOW_MODE);
    }

    @Test
    @Tag("statistical")
    void theControlsOfANetworkLeaveAnHonestError() {
        HardCase dense = HardCase.Family.of("bipartite", LumpedGraph.bipartite(12, 30), PER_EDGE, 0.5)
                .cases("stationary")
                .get(0);
        Map<String, Double> density = Map.of("density", dense.exact().get("density"));

        Score.of(new HardCase("dense", dense.point().with(Parameter.WARMUP, 30.0), density), Budget.of(1, 1000), 400)
                .assertHonest();
    }

    @Test
    @Tag("statistical")
    void aPrecisionDoesNotStopOnAFewSurvivors() {
        Point point = cp("decay", new Complete(20), lambda(0.5).times(List.of(1.0, 12.0)));
        double exact = new LumpedChain(LumpedGraph.complete(20), 0.5, PER_SITE)
                        .full()
                        .after(12)
                        .moment(1)
                / 20;
        Budget budget = new Budget(4, 100_000, OptionalDouble.of(0.0005));

        double mean = 0;
        for (int seed = 1; seed <= 50; seed++) {
            Point seeded = Simulation.seeded(point, seed);
            PointResult result = Analysis.of(seeded, budget, Simulation.ledger(seeded, budget));
            assertThat(result.flags()).isEmpty();
            assertAgrees("density", estimate(result, "density"), exact, 0.0005);
            mean += estimate(result, "density").value() / 50;
        }
        // 50 runs of about 55 survivors know the mean to 2.3%.
        assertThat(mean / exact).isCloseTo(1, within(0.08));
    }

    @Test
    @Tag("statistical")
    void aStationaryPointThatStopsAtAPrecisionIsHonest() {
        Point point = Simulation.stationary(new Complete(100), 2, Kernel.SCALAR);
        HardCase easy = new HardCase("complete", point, Map.of("density", 0.49453497027));

        Score score = Score.of(easy, new Budget(4, 1_000_000, OptionalDouble.of(0.004)), 800);

        score.assertHonest();
        assertThat(score.flaggedShare()).isZero();
    }
}
