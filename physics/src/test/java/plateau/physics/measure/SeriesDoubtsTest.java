package plateau.physics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.lambda;

import java.util.List;
import org.junit.jupiter.api.Test;
import plateau.physics.Simulation;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.replica.Replica;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;
import plateau.physics.result.SlopeWindow;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Sums;
import plateau.physics.stats.Tally;

class SeriesDoubtsTest {
    private static PointResult decay(GraphSpec graph, double lambda, List<Double> times, int replicas, int runs) {
        return Simulation.run(cp("decay", graph, lambda(lambda).times(times)), replicas, runs);
    }

    @Test
    void aCurveThatHasDiedIsSoundBefore() {
        PointResult result = decay(Hypercubic.torus(1, 100), 1, List.of(0.0, 1.0, 5.0, 200.0), 4, 200);
        assertThat(List.of(result.flagsAt(0), result.flagsAt(1), result.flagsAt(2)))
                .allMatch(List::isEmpty);
        assertThat(result.flagsAt(3)).containsExactly(Flag.FEW_EVENTS);
        assertThat(result.flags()).containsExactly(Flag.FEW_EVENTS);
    }

    @Test
    void aFewRunsOnALargeLatticeHaveErrorsAndNoFlag() {
        PointResult result = decay(Hypercubic.torus(2, 200), 1.64877, List.of(10.0, 100.0), 1, 16);
        assertThat(result.flags()).isEmpty();
        assertThat(result.estimate("density").error()).isBetween(1e-4, 1e-2);
    }

    @Test
    void oneBatchOfRunsSaysWhyItHasNoError() {
        PointResult result = decay(Hypercubic.torus(1, 2000), 4, List.of(20.0), 1, 16);
        assertThat(result.estimate("density").error()).isNaN();
        assertThat(result.flagsAt(0)).contains(Flag.TOO_SHORT);
    }

    @Test
    void aSlopeHasItsWindowAndIsFlaggedAloneOnASmallLattice() {
        PointResult small = decay(Hypercubic.torus(1, 10), 3.297848, List.of(1.0, 128.0), 4, 2000);
        assertThat(SlopeWindow.of(small, "delta")).contains(new SlopeWindow(1, 128));
        assertThat(small.flagsOf("delta")).containsExactly(Flag.FINITE_SIZE);
        assertThat(small.flagsOf("density")).isEmpty();
        assertThat(small.flagsAt(0)).isEmpty();
        assertThat(decay(Hypercubic.torus(1, 200), 3.297848, List.of(16.0, 128.0), 4, 200)
                        .flagsOf("delta"))
                .isEmpty();
    }

    @Test
    void aClusterThatReachesRoundTheLatticeFlagsItsSlopes() {
        List<Double> times = List.of(1.0, 2.0, 40.0);
        PointResult result = Simulation.run(Simulation.spreading(Hypercubic.torus(2, 16), 1.65, times), 4, 500);
        assertThat(result.flagsAt(1)).isEmpty();
        assertThat(result.flagsOf("zeta")).containsExactly(Flag.FINITE_SIZE);
    }

    /** The first runs of {@code auto} are those of the scalar kernel, and later ones are made in batches. */
    @Test
    void autoTakesTheLanesOnlyForManyRuns() {
        Point auto = cp(
                "decay",
                Hypercubic.torus(2, 20).with(Parameter.DILUTION, 0.2),
                lambda(2.5).times(List.of(20.0)));
        assertThat(tally(auto, 16)).isEqualTo(tally(auto.with(Parameter.KERNEL, Kernel.SCALAR), 16));
        assertThat(Sums.of(tally(auto, 200)).get(Channel.RUNS_IN_LANES, 0)).isGreaterThan(100);
    }

    private static Tally tally(Point point, int runs) {
        return Simulation.finish(Replica.start(point, 0, 1, Simulation.GRAPHS), runs)
                .takeBlock()
                .orElseThrow()
                .tallies()
                .total();
    }
}
