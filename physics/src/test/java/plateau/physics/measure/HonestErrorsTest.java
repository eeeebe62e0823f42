package plateau.physics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.physics.Simulation.ccp;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.lambda;
import static plateau.physics.Simulation.stationary;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import plateau.physics.Simulation;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Complete;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Point;
import plateau.physics.plan.Tree;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;

/** Error bars cover the exact value as often as they claim, also from one replica. */
@Tag("statistical")
class HonestErrorsTest {
    private static final GraphSpec COMPLETE = new Complete(100);
    private static final GraphSpec RING = Hypercubic.torus(1, 8);

    /** The share within one error is then known to 0.02, so 60 to 76% is four errors either way. */
    private static final int SEEDS = 540;

    record Trial(Point point, int replicas, long ticks, String observable, double exact) {
        double coverage(int seeds) {
            double covered = (double) IntStream.rangeClosed(1, seeds)
                            .parallel()
                            .filter(this::covers)
                            .count()
                    / seeds;
            System.out.printf(Locale.ROOT, "%s: %.1f%% of %d within one error%n", this, 100 * covered, seeds);
            return covered;
        }

        private boolean covers(int seed) {
            Estimate estimate =
                    Simulation.estimate(Simulation.run(Simulation.seeded(point, seed), replicas, ticks), observable);
            return Math.abs(estimate.value() - exact) <= estimate.error();
        }

        @Override
        public String toString() {
            return Measures.of(point).kernel() + " " + point.id() + " " + observable;
        }
    }

    static Stream<Trial> oneErrorCoversTwoThirds() {
        return Stream.of(
                new Trial(stationary(COMPLETE, 2, Kernel.SCALAR), 1, 1500, "density", 0.49453497027),
                new Trial(stationary(COMPLETE, 2, Kernel.LANES), 1, 700, "density", 0.49453497027),
                new Trial(stationary(new Complete(20), 0.5, Kernel.SCALAR), 1, 10_000, "density", 0.0898181429397),
                new Trial(ccp(Hypercubic.torus(2, 4), 3), 1, 10_000, "lambda", 1.31508123971),
                new Trial(ccp(Hypercubic.unbounded(1), 2), 1, 10_000, "lambda", 2 / (3 - Math.sqrt(3))),
                new Trial(ccp(new Tree(5), 2), 4, 3000, "lambda", 1.13188130791),
                new Trial(
                        cp("decay", RING, lambda(3).times(List.of(5.0)).kernel(Kernel.LANES)),
                        4,
                        200,
                        "density",
                        0.467476595879));
    }

    @ParameterizedTest
    @MethodSource
    void oneErrorCoversTwoThirds(Trial trial) {
        assertThat(trial.coverage(SEEDS)).isBetween(0.60, 0.76);
    }

    @Test
    void aWarmUpThatIsTooShortIsFlagged() {
        GraphSpec lattice = Hypercubic.torus(3, 8);
        assertThat(Simulation.run(cp("stationary", lattice, lambda(2).warmup(0)), 4, 200)
                        .flags())
                .contains(Flag.NOT_EQUILIBRATED);
        assertThat(Simulation.run(cp("stationary", lattice, lambda(2)), 4, 200).flags())
                .isEmpty();
    }

    /** Judged by their own samples alone, such runs can look long enough. */
    static Stream<Point> aRunShorterThanItsCorrelationsIsFlaggedWithAnySeed() {
        return Stream.of(
                cp("stationary", Hypercubic.torus(1, 200), lambda(3.3).warmup(3000)),
                ccp(Hypercubic.unbounded(1), 32),
                ccp(Hypercubic.unbounded(2), 125),
                ccp(Hypercubic.torus(1, 1000), 32));
    }

    @ParameterizedTest
    @MethodSource
    void aRunShorterThanItsCorrelationsIsFlaggedWithAnySeed(Point point) {
        for (int seed = 1; seed <= 20; seed++) {
            assertThat(Simulation.run(Simulation.seeded(point, seed), 1, 500).flags())
                    .contains(Flag.TOO_SHORT);
        }
    }

    @Test
    void aConservedRunIsNotFlaggedOnceItIsLongOrItsGraphIsFull() {
        assertThat(Simulation.run(ccp(Hypercubic.unbounded(1), 32), 1, 16_000).flags())
                .isEmpty();
        assertThat(Simulation.run(ccp(Hypercubic.torus(2, 25), 400), 1, 500).flags())
                .isEmpty();
    }

    @Test
    void manyShortReplicasOfADyingProcessAreFlagged() {
        Point point = cp("stationary", new Complete(20), lambda(0.5).warmup(30));
        assertThat(Simulation.run(point, 2000, 50).flags()).contains(Flag.RESTART_BIAS);
    }
}
