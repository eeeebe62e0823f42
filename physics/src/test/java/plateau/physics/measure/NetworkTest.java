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
import plateau.physics.Simulation;
import plateau.physics.graph.Network;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Rate;
import plateau.physics.result.PointResult;

class NetworkTest {
    private static final Network STAR = Simulation.network(8, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7);
    private static final Network IRREGULAR =
            Simulation.network(10, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 1, 2, 2, 3, 5, 6, 6, 7, 6, 8, 7, 8, 8, 9, 3, 7);

    static Stream<Arguments> agreesWithTheMasterEquation() {
        return Stream.of(
                Arguments.of(STAR, Rate.PER_SITE, 3.0), Arguments.of(STAR, Rate.PER_EDGE, 1.2),
                Arguments.of(IRREGULAR, Rate.PER_SITE, 2.5), Arguments.of(IRREGULAR, Rate.PER_EDGE, 0.9));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource
    @Tag("statistical")
    void agreesWithTheMasterEquation(Network network, Rate rate, double lambda) {
        MasterEquation equation = new MasterEquation(network, lambda, rate);
        MasterEquation.Solution exact = equation.solve();
        GraphSpec graph = Simulation.edges(network, rate);
        for (PointResult result : List.of(
                run(cp("stationary", graph, lambda(lambda).kernel(Kernel.SCALAR)), 4, 100_000),
                run(cp("stationary", graph, lambda(lambda).kernel(Kernel.LANES)), 4, 4000),
                run(cp("tails", graph, lambda(lambda).warmup(20)), 2, 200))) {
            assertAgrees("density", estimate(result, "density"), exact.density(), 0.001);
            assertAgrees("log_lifetime", estimate(result, "log_lifetime"), exact.logLifetime(), 0.012);
        }
        for (Kernel kernel : List.of(Kernel.SCALAR, Kernel.LANES)) {
            // The runs in the lanes are correlated, so the same error takes more of them.
            int runs = kernel == Kernel.LANES ? 100_000 : 10_000;
            PointResult lifetime = run(cp("lifetime", graph, lambda(lambda).kernel(kernel)), 4, runs * 6L / 10);
            assertAgrees("lifetime", estimate(lifetime, "lifetime"), exact.lifetime(), 0.01 * exact.lifetime());
            PointResult decay =
                    run(cp("decay", graph, lambda(lambda).times(List.of(2.0)).kernel(kernel)), 4, runs);
            assertAgrees("density at 2", estimate(decay, "density"), equation.densityAt(2), 0.002);
        }
    }

    @ParameterizedTest
    @EnumSource
    @Tag("statistical")
    void aParticleOnAnIsolatedSiteOnlyDies(Rate rate) {
        Network network = Simulation.network(8, 1, 2, 2, 3, 3, 1);
        MasterEquation equation = new MasterEquation(network, 2, rate);
        MasterEquation.Solution exact = equation.solve();
        GraphSpec graph = Simulation.edges(network, rate);
        PointResult tails = run(cp("tails", graph, lambda(2).warmup(20)), 2, 100);
        assertAgrees("density", estimate(tails, "density"), exact.density(), 0.001);
        PointResult lifetime = run(cp("lifetime", graph, lambda(2)), 4, 6000);
        assertAgrees("lifetime", estimate(lifetime, "lifetime"), exact.lifetime(), 0.01 * exact.lifetime());
        PointResult decay = run(cp("decay", graph, lambda(2).times(List.of(1.0))), 4, 10_000);
        assertAgrees("density at 1", estimate(decay, "density"), equation.densityAt(1), 0.002);
    }

    @Test
    void theMasterEquationGivesTheReferenceValuesOfARing() {
        Network ring = Simulation.network(
                8, IntStream.range(0, 16).map(end -> (end + 1) / 2 % 8).toArray());
        MasterEquation equation = new MasterEquation(ring, 3, Rate.PER_SITE);
        assertThat(equation.solve().density()).isCloseTo(0.553508709638, within(1e-8));
        assertThat(equation.solve().lifetime()).isCloseTo(19.6006602958, within(1e-7));
        assertThat(equation.densityAt(1)).isCloseTo(0.66615445126, within(1e-8));
    }

    @Test
    void aLatticeGivenByItsBondsAgreesWithTheBuiltInOne() {
        int[] ends = IntStream.range(0, 144)
                .flatMap(site -> IntStream.of(site, site / 12 * 12 + (site + 1) % 12, site, (site + 12) % 144))
                .toArray();
        Network lattice = Simulation.network(144, ends);
        PointResult builtIn = run(Simulation.stationary(Hypercubic.torus(2, 12), 3, Kernel.LANES), 4, 1000);
        for (Rate rate : Rate.values()) {
            double lambda = rate == Rate.PER_EDGE ? 0.75 : 3;
            PointResult listed = run(cp("stationary", Simulation.edges(lattice, rate), lambda(lambda)), 4, 1000);
            assertAgrees(rate.label(), estimate(listed, "density"), estimate(builtIn, "density"), 0.001);
        }
    }
}
