package plateau.physics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.physics.Simulation.assertAgrees;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.estimate;
import static plateau.physics.Simulation.lambda;
import static plateau.physics.Simulation.run;
import static plateau.physics.Simulation.spreading;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import plateau.physics.ParametersBuilder;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Complete;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Point;
import plateau.physics.plan.RandomRegular;
import plateau.physics.plan.Tree;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;

/** Decay, lifetime and spreading, where they have exact answers beyond the reference tables. */
@Tag("statistical")
class TransientsTest {
    private static final GraphSpec SQUARE = Hypercubic.torus(2, 5);

    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "LANES"})
    void withoutBirthsParticlesDieIndependently(Kernel kernel) {
        ParametersBuilder seven = lambda(0).initialDensity(0.27).kernel(kernel);
        PointResult lifetime = run(cp("lifetime", SQUARE, seven), 4, 20_000);
        assertAgrees("lifetime", estimate(lifetime, "lifetime"), 363.0 / 140, 0.04);
        PointResult decay = run(cp("decay", SQUARE, seven.times(List.of(0.0, 2.0, 1e9))), 4, 20_000);
        assertThat(estimate(decay, "density", 0).value()).isEqualTo(7.0 / 25);
        assertAgrees("survival", estimate(decay, "survival", 1), 1 - Math.pow(1 - Math.exp(-2), 7), 0.01);
        assertThat(estimate(decay, "survival").value()).isZero();
    }

    /** With ρ = e^−t, the slope from s to t is (t − s)/ln(t/s). */
    @Test
    void theLocalSlopeOfTheDensityReachesBackToAnEighthOfTheTime() {
        List<Double> times = List.of(0.0, 0.125, 0.25, 0.5, 2.0);
        PointResult decay = run(cp("decay", SQUARE, lambda(0).times(times).kernel(Kernel.SCALAR)), 4, 2000);
        assertThat(estimate(decay, "delta", 0)).isEqualTo(Estimate.UNKNOWN);
        assertThat(estimate(decay, "delta", 1)).isEqualTo(Estimate.UNKNOWN);
        assertAgrees("from the first time", estimate(decay, "delta", 3), 0.375 / Math.log(4), 0.002);
        assertAgrees("from an eighth", estimate(decay, "delta"), 1.75 / Math.log(8), 0.004);
    }

    @Test
    void aDensityOfZeroOrASingleTimeHasNoSlope() {
        for (List<Double> times : List.of(List.of(1.0, 100.0), List.of(1.0), List.of(0.0), List.of(0.0, 1.0))) {
            PointResult decay = run(cp("decay", SQUARE, lambda(0).times(times)), 2, 20);
            assertThat(estimate(decay, "delta", times.size() - 1)).isEqualTo(Estimate.UNKNOWN);
            assertThat(decay.observable("delta")).isEmpty();
        }
    }

    @Test
    void theDensityOnTheCriticalRingFallsAsInDirectedPercolation() {
        Point ring = cp("decay", Hypercubic.torus(1, 500), lambda(3.29785).times(List.of(25.0, 200.0)));
        PointResult decay = run(ring, 4, 1024);
        assertAgrees("delta", estimate(decay, "delta"), 0.159464, 0.003);
    }

    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "LANES"})
    void oneRunIsOneTrajectory(Kernel kernel) {
        PointResult result =
                run(cp("decay", SQUARE, lambda(3).times(List.of(1.0, 2.0, 3.0)).kernel(kernel)), 1, 1);
        double[] densities = result.curve().orElseThrow().table().column("density");
        assertThat(Arrays.stream(densities))
                .allMatch(density -> density > 0 && density == Math.round(25 * density) / 25.0);
        assertThat(estimate(result, "density").error()).isNaN();
    }

    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "LANES"})
    void cappedRunsDoNotCountAsEnded(Kernel kernel) {
        // The lifetime is about 400 and nearly exponential, so half of the runs hit the cap.
        PointResult some =
                run(cp("lifetime", new Complete(30), lambda(2).cap(300).kernel(kernel)), 4, 300);
        PointResult all = run(cp("lifetime", new Complete(30), lambda(2).kernel(kernel)), 4, 300);
        assertThat(some.flags()).containsExactly(Flag.CAPPED);
        assertThat(all.flags()).isEmpty();
        assertAgrees("lifetime", estimate(some, "lifetime"), estimate(all, "lifetime"), 50);
        PointResult none =
                run(cp("lifetime", new Complete(300), lambda(2).cap(5).kernel(kernel)), 2, 10);
        assertThat(estimate(none, "lifetime")).isEqualTo(Estimate.UNKNOWN);
    }

    @Test
    void aLifetimeThatWouldNotEndPointsToTails() {
        Budget budget = Budget.of(4, 10);
        assertThat(Measures.of(cp("lifetime", Hypercubic.torus(6, 3), lambda(2)))
                        .warning(budget))
                .get()
                .asString()
                .contains("tails");
        assertThat(Measures.of(cp("lifetime", SQUARE, lambda(2))).warning(budget))
                .isEmpty();
    }

    @Test
    void survivalFromOneParticleIsDualToTheDecayFromTheFullGraph() {
        PointResult ring = run(spreading(Hypercubic.torus(1, 8), 3, List.of(1.0, 5.0)), 4, 20_000);
        assertAgrees("at 1", estimate(ring, "survival", 0), 0.66615445126, 0.003);
        assertAgrees("at 5", estimate(ring, "survival", 1), 0.467476595879, 0.003);
        GraphSpec graph = new RandomRegular(3, 30);
        assertAgrees(
                "random regular",
                estimate(run(spreading(graph, 2, List.of(4.0)), 4, 20_000), "survival"),
                estimate(run(cp("decay", graph, lambda(2).times(List.of(4.0))), 4, 20_000), "density"),
                0.003);
    }

    @Test
    void atHighDegreeSpreadingIsABranchingWalk() {
        // Corrections are of order 1/z = 0.001.
        PointResult result = run(spreading(Hypercubic.unbounded(500), 1, List.of(2.0)), 4, 5000);
        assertAgrees("survival", estimate(result, "survival"), 1.0 / 3, 0.005);
        assertAgrees("population", estimate(result, "population"), 1, 0.02);
        assertAgrees("radius2", estimate(result, "radius2", 0), 2, 0.05);
    }

    @Test
    void aLargeTorusSpreadsLikeTheUnboundedLattice() {
        PointResult torus = run(spreading(Hypercubic.torus(2, 101), 1.65, List.of(10.0)), 4, 8000);
        PointResult lattice = run(spreading(Hypercubic.unbounded(2), 1.65, List.of(10.0)), 4, 8000);
        assertAgrees("population", estimate(torus, "population"), estimate(lattice, "population"), 0.05);
        assertAgrees("radius2", estimate(torus, "radius2", 0), estimate(lattice, "radius2", 0), 0.3);
    }

    @Test
    void theLineHasTheExponentsOfDirectedPercolation() {
        PointResult result = run(spreading(Hypercubic.unbounded(1), 3.297848, List.of(40.0, 320.0)), 4, 1500);
        assertAgrees("delta", estimate(result, "delta"), 0.159464, 0.008);
        assertAgrees("eta", estimate(result, "eta"), 0.313686, 0.012);
    }

    @Test
    void aRunAtThePopulationLimitSurvivesAndHasNoPopulation() {
        ParametersBuilder parameters =
                new ParametersBuilder().lambda(2).times(List.of(0.1, 100.0)).maxPopulation(50);
        PointResult result = run(cp("spreading", new Tree(10_000), parameters), 4, 5000);
        assertThat(result.flags()).containsExactly(Flag.POPULATION_LIMIT);
        assertAgrees("survival", estimate(result, "survival"), 0.5, 0.005);
        assertAgrees("early population", estimate(result, "population", 0), Math.exp(0.1), 0.006);
        assertThat(estimate(result, "population")).isEqualTo(Estimate.UNKNOWN);
    }
}
