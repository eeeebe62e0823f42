package plateau.physics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.physics.Simulation.GRAPHS;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.lambda;

import java.lang.management.ManagementFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.physics.Simulation;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.replica.Replica;

/** The time of a run with correlations over that without, for bench/correlations.sh. */
class CorrelationsCheck {
    @ParameterizedTest
    @CsvSource({
        "1, 10, 0, 2, AUTO, 60000",
        "1, 1000, 0, 3.3, AUTO, 6000",
        "1, 1000, 0, 3.3, SCALAR, 10000",
        "1, 100000, 0, 4, AUTO, 40",
        "1, 10000, 0, 2, AUTO, 300000",
        "2, 128, 0, 1.65, AUTO, 600",
        "2, 128, 0, 1.65, SCALAR, 3000",
        "2, 64, 0.2, 2.2, AUTO, 1500",
        "3, 24, 0, 2, AUTO, 400",
        "6, 4, 0, 2, AUTO, 1500"
    })
    void correlationsAreTimed(int dimension, int side, double dilution, double lambda, Kernel kernel, long ticks) {
        Point point = cp(
                "stationary",
                Hypercubic.torus(dimension, side).with(Parameter.DILUTION, dilution),
                lambda(lambda).kernel(kernel).warmup(10));
        double without = Double.POSITIVE_INFINITY;
        double with = Double.POSITIVE_INFINITY;
        for (int round = 0; round < Integer.getInteger("rounds", 3); round++) {
            without = Math.min(without, seconds(point, ticks));
            with = Math.min(with, seconds(point.with(Parameter.CORRELATIONS, true), ticks));
        }
        System.out.printf(
                "%-32s %-6s %.2f s, with correlations %.2f times that%n", point.id(), kernel, without, with / without);
        assertThat(without).as("long enough to be timed").isGreaterThan(0.02);
    }

    private static double seconds(Point point, long ticks) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Simulation.finish(Replica.start(point, 0, 1, GRAPHS), ticks);
        return 1e-9 * (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
}
