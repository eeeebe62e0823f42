package plateau.physics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static plateau.physics.Simulation.assertAgrees;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.estimate;
import static plateau.physics.Simulation.lambda;
import static plateau.physics.Simulation.run;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import plateau.physics.ParametersBuilder;
import plateau.physics.Simulation;
import plateau.physics.graph.Network;
import plateau.physics.measure.WeightedMasterEquation.Law;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Rate;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;

@Tag("statistical")
class WeightedNetworkTest {
    static final int SITES = 8;

    /** Site 0 is a hub, and site 7 has no outgoing edge. */
    private static final int[] ENDS = {
        0, 1, 0, 2, 0, 3, 0, 4, 0, 7, 1, 0, 1, 2, 2, 3, 3, 0, 3, 4, 4, 5, 5, 4, 5, 6, 6, 0, 6, 7
    };

    static final double[][] MILD = matrix(2, 0.5, 1, 0.3, 1.5, 0.7, 3, 1.2, 2.5, 0.1, 1.8, 0.6, 2, 1.1, 0.4);
    static final double[][] WIDE = matrix(1e9, 1e-6, 30, 1e-2, 1e3, 0.7, 1e5, 0.2, 0.5, 1e-4, 20, 0.3, 1e-3, 2, 1e-9);
    private static final double[][] UNWEIGHTED =
            matrix(IntStream.range(0, 15).mapToDouble(edge -> 1).toArray());

    static double[][] matrix(double... weights) {
        double[][] matrix = new double[SITES][SITES];
        for (int edge = 0; edge < weights.length; edge++) {
            matrix[ENDS[2 * edge]][ENDS[2 * edge + 1]] = weights[edge];
        }
        return matrix;
    }

    static GraphSpec graph(double[][] matrix, Rate rate) {
        int sites = matrix.length;
        int[] cells = IntStream.range(0, sites * sites)
                .filter(cell -> matrix[cell / sites][cell % sites] > 0)
                .toArray();
        int[] ends = IntStream.of(cells)
                .flatMap(cell -> IntStream.of(cell / sites, cell % sites))
                .toArray();
        double[] weights = IntStream.of(cells)
                .mapToDouble(cell -> matrix[cell / sites][cell % sites])
                .toArray();
        return Simulation.edges(Network.fromEdges(sites, ends, cells.length, weights, true), rate);
    }

    static Stream<Arguments> everyMeasureAgreesWithTheMasterEquation() {
        return Stream.of(
                Arguments.of("mild", MILD, Rate.PER_EDGE, 1.2),
                Arguments.of("mild", MILD, Rate.PER_SITE, 3.0),
                Arguments.of("wide", WIDE, Rate.PER_EDGE, 1.0),
                Arguments.of("wide", WIDE, Rate.PER_SITE, 3.0),
                Arguments.of("mild, some fast", MILD, Rate.PER_SITE, 9.0),
                Arguments.of("unweighted", UNWEIGHTED, Rate.PER_EDGE, 1.2),
                Arguments.of("unweighted", UNWEIGHTED, Rate.PER_SITE, 3.0));
    }

    @ParameterizedTest(name = "{0}, {2}")
    @MethodSource
    void everyMeasureAgreesWithTheMasterEquation(String name, double[][] matrix, Rate rate, double lambda) {
        WeightedMasterEquation equation = new WeightedMasterEquation(matrix, lambda, rate);
        GraphSpec graph = graph(matrix, rate);
        Law stationary = equation.quasiStationary();
        for (PointResult result : List.of(
                run(cp("stationary", graph, lambda(lambda).kernel(Kernel.SCALAR)), 4, 30_000),
                run(cp("tails", graph, lambda(lambda).warmup(20)), 2, 60))) {
            assertThat(result.flags()).doesNotContain(Flag.DISCONNECTED);
            assertAgrees("density", estimate(result, "density"), stationary.density(), 0.003);
            assertAgrees("log_lifetime", estimate(result, "log_lifetime"), stationary.logLifetime(), 0.06);
        }
        double lifetime = equation.lifetime();
        PointResult lives =
                run(cp("lifetime", graph, lambda(lambda).kernel(Kernel.SCALAR)), 4, lifetime < 30 ? 4000 : 400);
        assertAgrees("lifetime", estimate(lives, "lifetime"), lifetime, (lifetime < 30 ? 0.01 : 0.03) * lifetime);
        PointResult decay =
                run(cp("decay", graph, lambda(lambda).times(List.of(1.5)).kernel(Kernel.SCALAR)), 4, 5000);
        assertAgrees(
                "decay",
                estimate(decay, "density"),
                equation.after(1.5, equation.full()).density(),
                0.003);
        PointResult spreading = run(Simulation.spreading(graph, lambda, List.of(1.5)), 4, 10_000);
        Law spread = equation.after(1.5, equation.seed());
        assertAgrees("survival", estimate(spreading, "survival"), spread.survival(), 0.003);
        assertAgrees("population", estimate(spreading, "population"), SITES * spread.density(), 0.02);
    }

    /** A pair that is bound this tightly dies once in 10^8 tries, before or after the other sites do. */
    @Test
    void tailsReachTheLifetimeOfTightlyBoundPairs() {
        double[][] matrix = matrix(1e8, 0.5, 1, 0.3, 1.5, 1e8, 0.3, 1.2, 0.5, 0.1, 1e4, 1e4, 2, 0.2, 0.4);
        Law exact = new WeightedMasterEquation(matrix, 1, Rate.PER_EDGE).quasiStationary();
        PointResult result =
                run(cp("tails", graph(matrix, Rate.PER_EDGE), lambda(1).warmup(20)), 2, 60);
        assertAgrees("density", estimate(result, "density"), exact.density(), 0.002);
        assertAgrees("log_lifetime", estimate(result, "log_lifetime"), exact.logLifetime(), 0.1);
    }

    @Test
    void aNetworkWhoseSitesDoNotAllReachEachOtherIsFlaggedIfItsCoreIsWeak() {
        assertThat(flagsOfAPairAndAChain(3, 0)).doesNotContain(Flag.DISCONNECTED);
        assertThat(flagsOfAPairAndAChain(0.01, 0)).contains(Flag.DISCONNECTED);
        assertThat(flagsOfAPairAndAChain(0, 0)).contains(Flag.DISCONNECTED);
        assertThat(flagsOfAPairAndAChain(3, 3)).contains(Flag.DISCONNECTED);
    }

    @ParameterizedTest
    @EnumSource(Rate.class)
    void soDoTheLanes(Rate rate) {
        double[][] matrix = {{0, 2, 0.3, 0}, {0.5, 0, 1.5, 0}, {0, 4, 0, 0.1}, {1, 0, 0, 0}};
        WeightedMasterEquation equation = new WeightedMasterEquation(matrix, 2, rate);
        ParametersBuilder lanes = lambda(2).kernel(Kernel.LANES);
        GraphSpec graph = graph(matrix, rate);

        PointResult stationary = run(cp("stationary", graph, lanes), 4, 5000);
        PointResult lives = run(cp("lifetime", graph, lanes), 4, 30_000);
        PointResult decay = run(cp("decay", graph, lanes.times(List.of(1.5))), 4, 50_000);

        assertAgrees(
                "density",
                estimate(stationary, "density"),
                equation.quasiStationary().density(),
                0.001);
        assertAgrees("lifetime", estimate(lives, "lifetime"), equation.lifetime(), 0.01 * equation.lifetime());
        assertAgrees(
                "decay",
                estimate(decay, "density"),
                equation.after(1.5, equation.full()).density(),
                0.003);
    }

    /** Sites 0 and 1 are the core, and feed the chain 2, 3. With a weight back from 3 to 2, that is a second core. */
    private static List<Flag> flagsOfAPairAndAChain(double core, double back) {
        double[][] matrix = {{0, core, 0, 0}, {core, 0, 0.5, 0}, {0, 0, 0, 0.5}, {0, 0, back, 0}};
        return run(cp("stationary", graph(matrix, Rate.PER_EDGE), lambda(1)), 4, 5000)
                .flags();
    }

    @Test
    void theMasterEquationGivesTheReferenceValuesOfARing() {
        double[][] ring = new double[8][8];
        for (int site = 0; site < 8; site++) {
            ring[site][(site + 1) % 8] = 7;
            ring[(site + 1) % 8][site] = 7;
        }
        WeightedMasterEquation equation = new WeightedMasterEquation(ring, 3, Rate.PER_SITE);
        assertThat(equation.quasiStationary().density()).isCloseTo(0.553508709638, within(1e-9));
        assertThat(equation.quasiStationary().activity(5)).isCloseTo(0.553508709638, within(1e-9));
        assertThat(equation.lifetime()).isCloseTo(19.6006602958, within(1e-8));
        assertThat(equation.after(1, equation.full()).density()).isCloseTo(0.66615445126, within(1e-5));
    }
}
