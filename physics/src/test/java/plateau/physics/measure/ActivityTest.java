package plateau.physics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static plateau.physics.Simulation.assertAgrees;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.estimate;
import static plateau.physics.Simulation.lambda;
import static plateau.physics.Simulation.run;
import static plateau.physics.measure.WeightedNetworkTest.MILD;
import static plateau.physics.measure.WeightedNetworkTest.SITES;
import static plateau.physics.measure.WeightedNetworkTest.WIDE;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import plateau.physics.ParametersBuilder;
import plateau.physics.Simulation;
import plateau.physics.exact.ActivityScore;
import plateau.physics.exact.LumpedGraph;
import plateau.physics.measure.WeightedMasterEquation.Law;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Complete;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.RandomRegular;
import plateau.physics.plan.Rate;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;

@Tag("statistical")
class ActivityTest {
    private static Point withActivity(GraphSpec graph, ParametersBuilder parameters) {
        return cp("stationary", graph, parameters.with(Parameter.ACTIVITY, true));
    }

    static Stream<Arguments> eachSiteAgreesWithTheMasterEquation() {
        return Stream.of(
                Arguments.of("keeps dying", MILD, Rate.PER_EDGE, 0.4, Kernel.SCALAR),
                Arguments.of("mild", MILD, Rate.PER_EDGE, 1.2, Kernel.SCALAR),
                Arguments.of("mild", MILD, Rate.PER_SITE, 3.0, Kernel.SCALAR),
                Arguments.of("mild", MILD, Rate.PER_EDGE, 1.2, Kernel.LANES),
                Arguments.of("mild", MILD, Rate.PER_SITE, 3.0, Kernel.LANES),
                Arguments.of("wide", WIDE, Rate.PER_EDGE, 1.0, Kernel.AUTO),
                Arguments.of("wide", WIDE, Rate.PER_SITE, 3.0, Kernel.AUTO));
    }

    @ParameterizedTest(name = "{0}, {2}, {4}")
    @MethodSource
    void eachSiteAgreesWithTheMasterEquation(String name, double[][] matrix, Rate rate, double lambda, Kernel kernel) {
        Law exact = new WeightedMasterEquation(matrix, lambda, rate).quasiStationary();
        Point point = withActivity(
                WeightedNetworkTest.graph(matrix, rate), lambda(lambda).kernel(kernel));

        PointResult result = run(point, 4, kernel == Kernel.LANES ? 2000 : 40_000);

        assertThat(result.activities()).hasSize(SITES);
        double squares = 0;
        double fourthPowers = 0;
        for (int site = 0; site < SITES; site++) {
            assertAgrees("site " + site, result.activities().get(site), exact.activity(site), 0.006);
            squares += Math.pow(exact.activity(site), 2);
            fourthPowers += Math.pow(exact.activity(site), 4);
        }
        assertAgrees("ipr", estimate(result, "ipr"), fourthPowers / squares / squares, 0.005);
        double mean = exact.sum(Integer::bitCount);
        double susceptibility = exact.sum(state -> Math.pow(Integer.bitCount(state) - mean, 2)) / mean;
        assertAgrees("susceptibility", estimate(result, "susceptibility"), susceptibility, 0.01);
    }

    @Test
    void errorsAreHonestInAProcessThatKeepsDying() {
        ActivityScore.Case star = ActivityScore.Case.of("star", LumpedGraph.starWithChain(5, 2), Rate.PER_EDGE, 0.4);

        ActivityScore score = ActivityScore.of(star.on(Kernel.SCALAR), Budget.of(4, 5000), 100);

        assertThat(score.activities().flaggedShare()).isLessThan(0.1);
        assertThat(score.activities().within(1)).as(score.toString()).isBetween(0.62, 0.8);
        assertThat(score.activities().within(2)).as(score.toString()).isGreaterThan(0.93);
        assertThat(score.ipr().within(2)).as(score.toString()).isGreaterThan(0.88);
    }

    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "LANES"})
    void activitiesAverageToTheDensityAndChangeNoOtherNumber(Kernel kernel) {
        for (double lambda : List.of(1.2, 5.0)) {
            GraphSpec square = Hypercubic.torus(2, 6);
            PointResult plain = run(cp("stationary", square, lambda(lambda).kernel(kernel)), 2, 500);

            PointResult result = run(withActivity(square, lambda(lambda).kernel(kernel)), 2, 500);

            assertThat(result.observables().subList(0, result.observables().size() - 1))
                    .isEqualTo(plain.observables());
            assertThat(result.activities().stream().mapToDouble(Estimate::value).sum() / 36)
                    .isCloseTo(estimate(plain, "density").value(), within(1e-12));
            assertThat(plain.activities()).isEmpty();
        }
    }

    /** All sites are alike, so ipr is 1/N. The measured activities would put it many errors higher. */
    @Test
    void noiseDoesNotRaiseTheParticipationRatio() {
        int sites = 4000;
        PointResult result = run(withActivity(new Complete(sites), lambda(2).kernel(Kernel.SCALAR)), 8, 24);
        double squares = 0;
        double fourthPowers = 0;
        for (Estimate each : result.activities()) {
            squares += Math.pow(each.value(), 2);
            fourthPowers += Math.pow(each.value(), 4);
        }

        assertAgrees("ipr", estimate(result, "ipr"), 1.0 / sites, 0.002 / sites);
        assertThat(sites * fourthPowers / squares / squares).isGreaterThan(1.02);
    }

    @Test
    void aSiteThatWasNeverOccupiedStillHasAnError() {
        LumpedGraph graph = LumpedGraph.starWithChain(20, 30);
        PointResult result = run(
                withActivity(
                        Simulation.edges(graph.network(), Rate.PER_EDGE),
                        lambda(0.4).kernel(Kernel.SCALAR)),
                4,
                1000);

        assertThat(result.activities()).hasSize(51);
        assertThat(result.activities().get(50).value()).isLessThan(1e-6);
        assertThat(result.activities().get(50).error()).isBetween(1.0 / 4000, 0.01);
    }

    /** The density is right long before its few particles have been all round the ring. */
    @Test
    void replicasThatEachSawAPlaceOfTheirOwnAreFlagged() {
        Point ring = withActivity(Hypercubic.torus(1, 2000), lambda(1.5).kernel(Kernel.SCALAR));

        assertThat(run(ring, 4, 10_000).flags()).contains(Flag.NOISY_ACTIVITY);
    }

    @Test
    void aDrawnGraphHasARowForEachSiteThatItKept() {
        Point point = withActivity(
                Hypercubic.torus(2, 8).with(Parameter.DILUTION, 0.2), lambda(4).kernel(Kernel.SCALAR));

        PointResult result = run(point, 2, 300);

        assertThat(result.activities())
                .hasSize(Simulation.GRAPHS.finite(point).sites())
                .hasSizeLessThan(64);
        assertThat(result.activities().stream().mapToDouble(Estimate::value).sum() / 64)
                .isCloseTo(estimate(result, "density").value(), within(1e-12));
    }

    /** Every draw of degree 4 on 5 sites is the complete graph. */
    @Test
    void severalDrawsGiveTheMeanRatioAndKeepNoSites() {
        GraphSpec drawn = new RandomRegular(4, 5).with(Parameter.DRAWS, 16);
        ParametersBuilder each = lambda(3)
                .with(Parameter.TIME, 1000.0)
                .with(Parameter.REPLICAS, 1)
                .kernel(Kernel.SCALAR);
        Point plain = cp("stationary", drawn, each);
        Point point = withActivity(drawn, each);

        PointResult result = run(point, 16, 1);

        assertAgrees("ipr", estimate(result, "ipr"), 0.2, 0.001);
        assertThat(result.activities()).isEmpty();
        assertThat(result.flags()).isEqualTo(run(plain, 16, 1).flags());
    }

    @Test
    void theMemoryGuardCountsTheSitesAndTooManyAreRefused() {
        Measurement plain = Measures.of(cp("stationary", Hypercubic.torus(2, 512), lambda(2)));
        Measurement largest = Measures.of(withActivity(Hypercubic.torus(2, 512), lambda(2)));

        assertThat(largest.tallyBytes() - plain.tallyBytes()).isGreaterThanOrEqualTo(4 * 512 * 512);
        assertThatThrownBy(() -> Measures.of(withActivity(Hypercubic.torus(2, 1000), lambda(2))))
                .isInstanceOf(InvalidPointException.class)
                .hasMessageContainingAll("activity", "262144", "1000000");
    }
}
