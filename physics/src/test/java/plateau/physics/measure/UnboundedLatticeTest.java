package plateau.physics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plateau.physics.Simulation.assertAgrees;
import static plateau.physics.Simulation.ccp;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.estimate;
import static plateau.physics.Simulation.lambda;
import static plateau.physics.Simulation.run;
import static plateau.physics.Simulation.spreading;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import plateau.physics.ParametersBuilder;
import plateau.physics.Simulation;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;

/** The kernels of the unbounded lattice in one to three dimensions, against exact values and the kernels for any graph. */
@Tag("statistical")
class UnboundedLatticeTest {
    private static final GraphSpec LINE = Hypercubic.unbounded(1);

    // At λ = 2 and t = 1.5, from the master equation of 19 sites, whose ends are occupied with a chance below 10^−5.
    private static final double SURVIVAL = 0.510546;
    private static final double POPULATION = 1.28168;
    private static final double SQUARED_RADIUS = 2.8531;

    private static Point onLine(Kernel kernel, double lambda, List<Double> times) {
        return cp(
                "spreading",
                LINE,
                new ParametersBuilder().lambda(lambda).times(times).kernel(kernel));
    }

    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "LANES"})
    void spreadingFollowsTheMasterEquation(Kernel kernel) {
        PointResult result = run(onLine(kernel, 2, List.of(0.0, 0.5, 1.5)), 4, 150_000);

        assertAgrees("survival", estimate(result, "survival"), SURVIVAL, 0.0015);
        assertAgrees("population", estimate(result, "population"), POPULATION, 0.004);
        assertAgrees("radius2", estimate(result, "radius2", 2), SQUARED_RADIUS, 0.02);
        assertThat(estimate(result, "population", 0)).isEqualTo(new Estimate(1, 0));
    }

    /** 400 seeds know the share to 0.023. The 300 survivors are just enough for the control variates. */
    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "LANES"})
    void oneErrorOfThePopulationCoversTwoThirds(Kernel kernel) {
        Point point = onLine(kernel, 2, List.of(1.5));
        long covered = IntStream.rangeClosed(1, 400)
                .mapToObj(seed -> estimate(run(Simulation.seeded(point, seed), 2, 300), "population"))
                .filter(each -> Math.abs(each.value() - POPULATION) < each.error())
                .count();

        assertThat((double) covered / 400).isBetween(0.60, 0.77);
    }

    @Test
    void survivalInLanesIsTheDensityOfDecay() {
        List<Double> times = List.of(100.0);
        PointResult decay =
                run(cp("decay", Hypercubic.torus(1, 1000), lambda(3.3).times(times)), 4, 128);

        assertAgrees(
                "survival",
                estimate(run(onLine(Kernel.LANES, 3.3, times), 4, 10_000), "survival"),
                estimate(decay, "density"),
                0.004);
    }

    @ParameterizedTest
    @CsvSource({"1, 3.3, lanes", "1, 8, lanes", "1, 3.3, lattice", "2, 1.65, lattice", "3, 1.32, lattice"})
    void spreadingAgreesWithTheGeneralKernel(int dimension, double lambda, String kernel) {
        Point point = spreading(Hypercubic.unbounded(dimension), lambda, List.of(1.0, 10.0));
        int runs = (int) (40_000 / lambda / lambda);
        PointResult general = run(point.pinnedTo("spreading/2"), 4, runs);
        PointResult special = run(point.pinnedTo("spreading-" + kernel + "/2"), 4, 2L * runs);

        for (String column : List.of("survival", "population", "radius2", "eta")) {
            Estimate expected = estimate(general, column, 1);
            assertAgrees(column, estimate(special, column, 1), expected, 1.2 * expected.error());
        }
    }

    @Test
    void theControlVariatesShrinkTheErrorInThePlane() {
        Point point = spreading(Hypercubic.unbounded(2), 1.65, List.of(10.0));
        Estimate plain = estimate(run(point.pinnedTo("spreading/2"), 4, 5000), "population");

        assertAgrees("population", estimate(run(point, 4, 5000), "population"), plain, 0.7 * plain.error());
    }

    @Test
    void aCopyAtThePopulationLimitSurvives() {
        ParametersBuilder parameters = new ParametersBuilder()
                .lambda(6)
                .times(List.of(0.5, 1000.0, 2000.0))
                .maxPopulation(30);
        PointResult scalar = run(cp("spreading", LINE, parameters.kernel(Kernel.SCALAR)), 4, 3000);
        PointResult lanes = run(cp("spreading", LINE, parameters.kernel(Kernel.LANES)), 4, 3000);

        assertThat(lanes.flags()).containsExactly(Flag.POPULATION_LIMIT);
        assertThat(estimate(lanes, "population")).isEqualTo(Estimate.UNKNOWN);
        assertAgrees("survival", estimate(lanes, "survival"), estimate(scalar, "survival"), 0.007);
        assertAgrees("early population", estimate(lanes, "population", 0), estimate(scalar, "population", 0), 0.03);
    }

    @Test
    void lanesAreRefusedOffTheLine() {
        Point plane = cp(
                "spreading",
                Hypercubic.unbounded(2),
                new ParametersBuilder().lambda(2).times(List.of(1.0)).kernel(Kernel.LANES));

        assertThatThrownBy(() -> Measures.of(plane))
                .isInstanceOf(InvalidPointException.class)
                .hasMessageContaining("unbounded line");
    }

    /** Their distance is geometric, and 1 with the chance √3 − 1. Half of the attempts are then rejected. */
    @Test
    void twoConservedParticlesOnTheLineHaveTheirExactLambda() {
        assertAgrees("lambda", estimate(run(ccp(LINE, 2), 4, 500_000), "lambda"), 2 / (3 - Math.sqrt(3)), 0.001);
    }

    @ParameterizedTest
    @CsvSource({"1, 8", "2, 20", "3, 20"})
    void theConservedProcessAgreesWithTheGeneralKernel(int dimension, int particles) {
        Point point = ccp(Hypercubic.unbounded(dimension), particles);
        Estimate general = estimate(run(point.pinnedTo("conserved/2"), 4, 100_000), "lambda");

        assertThat(Measures.of(point).kernel()).isEqualTo("conserved-lattice/2");
        assertAgrees("lambda", estimate(run(point, 4, 200_000), "lambda"), general, 1e-3 * general.value());
    }
}
