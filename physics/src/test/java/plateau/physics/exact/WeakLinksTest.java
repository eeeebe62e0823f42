package plateau.physics.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static plateau.physics.Simulation.assertAgrees;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.estimate;
import static plateau.physics.Simulation.lambda;
import static plateau.physics.plan.Rate.PER_EDGE;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import plateau.physics.Simulation;
import plateau.physics.graph.Network;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.Rate;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;

/** Graphs whose parts live almost equally long, or seldom reach each other. {@link WeakLinksCheck} is the long form. */
@Tag("statistical")
class WeakLinksTest {
    private static final HardCase PATH = WeakLinks.path().stationary();

    private static Point stationary(Network network, double lambda, Kernel kernel) {
        return cp(
                "stationary",
                Simulation.edges(network, PER_EDGE),
                lambda(lambda).kernel(kernel));
    }

    @Test
    void theExactSolverGivesTheValuesOfTheMasterEquation() {
        assertThat(PATH.exact().get("density")).isCloseTo(0.271134, within(1e-6));
        assertThat(PATH.exact().get("log_lifetime")).isCloseTo(0.088227, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"SCALAR, 100000", "LANES, 5000"})
    void theLongerLivedOfTwoPairsWins(Kernel kernel, int time) {
        PointResult result = Simulation.run(PATH.point().with(Parameter.KERNEL, kernel), 4, time);

        assertThat(result.flags()).isEmpty();
        assertAgrees("density", estimate(result, "density"), 0.271134, 0.002);
        assertAgrees("log_lifetime", estimate(result, "log_lifetime"), 0.088227, 0.008);
    }

    @Test
    void aPrecisionDoesNotStopBeforeThePartsAreToldApart() {
        HardCase stars = WeakLinks.twoStars().stationary();
        Score all = Score.of(PATH.scalar(), new Budget(4, 100_000, OptionalDouble.of(5e-4)), 10);
        all.add(Score.of(stars.scalar(), new Budget(4, 100_000, OptionalDouble.of(2e-4)), 10));

        assertThat(stars.exact().get("density")).isCloseTo(0.046220, within(1e-6));
        assertThat(all.within(2)).as(all.toString()).isGreaterThanOrEqualTo(0.85);
        assertThat(all.farthest()).as(all.toString()).isLessThan(5);
        assertThat(all.flaggedShare()).as(all.toString()).isLessThan(0.1);
    }

    /** A pair of sites feeds twelve more, each of which leads to the next two. The value is that of the full master equation. */
    @Test
    void aCycleThatFeedsAOneWayTailIsNeitherLostNorBiased() {
        int[] ends = IntStream.concat(
                        IntStream.of(1, 0),
                        IntStream.range(0, 12).flatMap(site -> IntStream.of(site, site + 1, site, site + 2)))
                .toArray();
        GraphSpec graph =
                Simulation.edges(Network.fromEdges(14, ends, ends.length / 2, new double[0], true), Rate.PER_EDGE);
        for (int seed = 1; seed <= 4; seed++) {
            PointResult result =
                    Simulation.run(Simulation.seeded(Simulation.stationary(graph, 10.5, Kernel.AUTO), seed), 1, 10_000);
            assertThat(result.flags()).isEmpty();
            Simulation.assertAgrees("susceptibility", result.estimate("susceptibility"), 2.8941, 0.01);
        }
    }

    @Test
    void aDyingStarIsNotFlagged() {
        HardCase star =
                WeakLinks.of("star", LumpedGraph.stars(0, 30), 0.1).stationary().scalar();

        Score score = Score.of(star, star.defaultBudget(), 4);

        assertThat(score.flaggedShare()).isZero();
        assertThat(score.farthest()).isLessThan(4);
    }

    /** The stars are too far apart for the smaller one ever to be reached. */
    @Test
    void theWeakerOfTwoDistantHubsIsIdle() {
        Point point = stationary(LumpedGraph.stars(30, 24, 18).network(), 0.15, Kernel.SCALAR);

        PointResult result = Simulation.run(point.with(Parameter.ACTIVITY, true), 4, 20_000);

        assertThat(result.flags()).isEmpty();
        assertThat(result.activities().get(0).value()).isGreaterThan(0.3);
        assertThat(result.activities().get(25 + 30).value()).isLessThan(1e-3);
    }

    /** The edge fires about once in such a run, and then fills its end in most copies. */
    @Test
    void theErrorOfASiteBehindAWeakEdgeCoversTheVisitsThatARunMissed() {
        LumpedGraph graph = LumpedGraph.stars(0, 6);
        graph.join(0, graph.cell(1), 1e-3);
        ActivityScore.Case exact = ActivityScore.Case.of("weak edge", graph, PER_EDGE, 0.9);

        Score score =
                ActivityScore.of(exact.on(Kernel.LANES), Budget.of(2, 500), 12).activities();

        assertThat(score.estimates()).isGreaterThan(70);
        assertThat(score.farthest()).as(score.toString()).isLessThan(4);
    }

    /** Multiplying all rates by one factor only changes the unit of time. */
    @ParameterizedTest
    @CsvSource({"SCALAR, 0.05, 100000", "SCALAR, 20, 2000", "LANES, 0.05, 10000", "LANES, 100, 40"})
    void theLifetimeFollowsTheRatesOfDeath(Kernel kernel, double factor, int time) {
        WeakLinks plain = WeakLinks.of("star", LumpedGraph.starWithChain(4, 2), 0.6);
        double[] deaths = new double[plain.graph().sites()];
        Arrays.fill(deaths, factor);

        PointResult result = Simulation.run(
                stationary(plain.graph().network().withDeathRates(deaths), 0.6 * factor, kernel), 2, time);

        assertAgrees("density", estimate(result, "density"), plain.law().moment(1) / deaths.length, 0.005);
        assertAgrees(
                "log_lifetime", estimate(result, "log_lifetime"), plain.law().logLifetime() - Math.log(factor), 0.03);
    }

    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "LANES"})
    void fragmentsAreFlaggedOnlyIfOneCouldOutliveTheLargest(Kernel kernel) {
        Network cliqueAndPair = Simulation.network(7, 0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3, 4, 5);
        Network slowLoneSite = cliqueAndPair.withDeathRates(new double[] {1, 1, 1, 1, 1, 1, 0.01});
        Network oneWay = Network.fromEdges(4, new int[] {0, 1, 0, 2, 1, 2, 2, 3}, 4, new double[0], true);

        PointResult clique = Simulation.run(stationary(cliqueAndPair, 1, kernel), 2, 2000);

        assertThat(clique.flags()).isEmpty();
        double alone = WeakLinks.of("clique", LumpedGraph.complete(4), 1).law().moment(1);
        assertAgrees("density", estimate(clique, "density"), alone / 7, 0.01);
        assertThat(Simulation.run(stationary(slowLoneSite, 1, kernel), 2, 500).flags())
                .contains(Flag.DISCONNECTED);
        assertThat(Simulation.run(stationary(oneWay, 5, kernel), 2, 500).flags())
                .contains(Flag.DISCONNECTED);
    }

    @Test
    void onlyIrregularGraphsTakeTheNewKernelAndTheirStoredShortLivesAreAtRisk() {
        Point lasting = stationary(LumpedGraph.bipartite(20, 30).network(), 0.3, Kernel.SCALAR);

        assertThat(Measures.of(PATH.scalar().point()).kernel()).isEqualTo("stationary-scalar/3");
        assertThat(Measures.of(Simulation.stationary(Hypercubic.torus(1, 10), 1, Kernel.SCALAR))
                        .kernel())
                .isEqualTo("stationary-scalar/2");
        assertThat(Simulation.run(PATH.point().pinnedTo("stationary-auto/2"), 4, 1000)
                        .flags())
                .contains(Flag.OLD_KERNEL);
        assertThat(Simulation.run(lasting.pinnedTo("stationary-scalar/2"), 4, 1000)
                        .flags())
                .isEmpty();
    }
}
