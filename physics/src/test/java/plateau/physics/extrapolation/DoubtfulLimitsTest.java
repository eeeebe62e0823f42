package plateau.physics.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.physics.Simulation;
import plateau.physics.exact.HardCase;
import plateau.physics.exact.LumpedChain;
import plateau.physics.exact.LumpedGraph;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Complete;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.RandomRegular;
import plateau.physics.plan.Rate;
import plateau.physics.plan.Sweep;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.SweepResult.Entry;

/** A limit is given only where its form holds, and carries its doubts. */
@Tag("statistical")
class DoubtfulLimitsTest {
    private static final double ERROR = 1e-4;

    /** The exact values of complete graphs, with noise. */
    private static List<Entry> complete(double lambda, int... sizes) {
        Random noise = new Random(1);
        List<Entry> entries = new ArrayList<>();
        for (int size : sizes) {
            Map<String, Double> exact = HardCase.stationary(
                    new LumpedChain(LumpedGraph.complete(size), lambda, Rate.PER_SITE).quasiStationary(), size);
            List<Observable> observables = List.of("density", "moment_ratio", "log_lifetime").stream()
                    .map(name -> {
                        double error = ERROR * exact.get(name);
                        return new Observable(
                                name, new Estimate(exact.get(name) + error * noise.nextGaussian(), error));
                    })
                    .toList();
            Point point = Simulation.stationary(new Complete(size), lambda, Kernel.AUTO);
            entries.add(new Entry(point, new PointResult(observables, List.of(), Optional.empty()), 1));
        }
        return entries;
    }

    private static List<Entry> simulated(IntFunction<GraphSpec> graph, double lambda, long time, int... sizes) {
        return IntStream.of(sizes)
                .mapToObj(size -> Simulation.stationary(graph.apply(size), lambda, Kernel.SCALAR))
                .map(point -> new Entry(point, Simulation.run(point, 2, time), 1))
                .toList();
    }

    private static List<Extrapolation> limits(List<Entry> entries) {
        List<Point> points = entries.stream().map(Entry::point).toList();
        return Extrapolations.of(new Sweep("sweep", points, Budget.of(1, 1)), entries);
    }

    private static Extrapolation density(List<Entry> entries) {
        return limits(entries).get(0);
    }

    private static void assertNoLimit(List<Entry> entries) {
        assertThat(limits(entries)).isNotEmpty().allSatisfy(limit -> {
            assertThat(limit.estimate().value()).isNaN();
            assertThat(limit.flags()).contains(Flag.CRITICAL_REGION);
            assertThat(limit.method()).contains("critical region");
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.97, 1, 1.05})
    void completeGraphsNearTheThresholdHaveNoLimit(double lambda) {
        assertNoLimit(complete(lambda, 100, 200, 400, 800, 1600));
    }

    @Test
    void largerSizesCureThat() {
        Extrapolation density = density(complete(1.05, 100, 1600, 12_800, 25_600, 51_200, 102_400));

        assertThat(density.flags()).isEmpty();
        assertThat(density.estimate().value())
                .isCloseTo(1 - 1 / 1.05, within(3 * density.estimate().error()));
        assertThat(density.estimate().error()).isLessThan(1e-4);
        assertThat(density.data().column("used")).startsWith(0, 0);
    }

    @Test
    void farBelowTheThresholdTheLimitIsZero() {
        Extrapolation density = density(complete(0.5, 100, 200, 400, 800, 1600));

        assertThat(density.flags()).isEmpty();
        assertThat(density.estimate().value())
                .isCloseTo(0, within(3 * density.estimate().error()));
        assertThat(density.estimate().error()).isLessThan(1e-5);
    }

    @Test
    void theCriticalRingHasNoLimit() {
        assertNoLimit(simulated(size -> Hypercubic.torus(1, size), 3.297848, 10_000, 16, 32, 64));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.6, 1.65, 1.68})
    void norHasThePlaneAroundItsThreshold(double lambda) {
        assertNoLimit(simulated(size -> Hypercubic.torus(2, size), lambda, 5000, 6, 8, 12, 16));
    }

    @Test
    void twoSizesAreTooFewAndMoreCureThat() {
        assertThat(density(complete(2, 400, 800)).flags()).containsExactly(Flag.TOO_FEW_POINTS);
        assertThat(density(complete(2, 400, 800, 1600, 3200)).flags()).isEmpty();
    }

    @Test
    void aFitThatHasNotConvergedSaysSoAndLargerSizesCureThat() {
        assertThat(density(complete(2, 50, 100, 200)).flags()).containsExactly(Flag.NOT_CONVERGED);
        assertThat(density(complete(2, 50, 100, 200, 400, 800, 1600)).flags()).isEmpty();
    }

    @Test
    void aLimitCarriesTheFlagsOfThePointsThatWentIn() {
        List<Entry> entries = new ArrayList<>(complete(2, 10, 400, 800, 1600, 3200));
        entries.set(0, flagged(entries.get(0), Flag.RESTART_BIAS));
        entries.set(4, flagged(entries.get(4), Flag.TOO_SHORT));

        assertThat(density(entries).flags()).containsExactly(Flag.TOO_SHORT);
        assertThat(density(entries).data().column("flagged")).containsExactly(1, 0, 0, 0, 1);
    }

    private static Entry flagged(Entry entry, Flag flag) {
        return new Entry(entry.point(), entry.result().flagged(flag), 1);
    }

    @Test
    void aLimitOverSingleRandomGraphsIsFlagged() {
        assertThat(density(simulated(size -> new RandomRegular(3, size), 3, 500, 100, 200, 400))
                        .flags())
                .contains(Flag.SINGLE_DRAW);
    }

    @Test
    void drawsCureThatFlag() {
        List<Entry> entries = IntStream.of(100, 200, 400)
                .mapToObj(size -> Simulation.cp(
                        "stationary",
                        new RandomRegular(3, size).with(Parameter.DRAWS, 12),
                        Simulation.lambda(3)
                                .kernel(Kernel.SCALAR)
                                .with(Parameter.REPLICAS, 1)
                                .with(Parameter.TIME, 500.0)))
                .map(point -> new Entry(point, Simulation.run(point, 12, 1), 1))
                .toList();
        assertThat(density(entries).estimate().error()).isPositive();
        assertThat(density(entries).flags()).doesNotContain(Flag.SINGLE_DRAW, Flag.FEW_DRAWS);
    }
}
