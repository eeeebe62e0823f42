package plateau.physics.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import plateau.physics.Simulation;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.Rate;

/**
 * A star among many isolated sites, in a weak field. Its long avalanches make much of the density, and a short run misses them.
 * The exact value comes from the chain of the hub and the number of occupied leaves.
 */
class WeakFieldTest {
    private static final int LEAVES = 40;
    private static final int SITES = 1000;
    private static final int SEEDS = Integer.getInteger("seeds", 8);

    /** By Gaussian elimination, over the states 2·leaves + hub. */
    private static double exactDensity(double lambda, double field) {
        int states = 2 * (LEAVES + 1);
        RealMatrix flows = MatrixUtils.createRealMatrix(states, states);
        for (int state = 0; state < states; state++) {
            int hub = state % 2;
            int leaves = state / 2;
            int[] targets = {state ^ 1, state + 2, state - 2};
            double[] rates = {hub == 1 ? 1 : field + lambda * leaves, (LEAVES - leaves) * (field + lambda * hub), leaves
            };
            for (int move = 0; move < targets.length; move++) {
                if (rates[move] > 0) {
                    flows.addToEntry(targets[move], state, rates[move]);
                    flows.addToEntry(state, state, -rates[move]);
                }
            }
        }
        flows.setRow(0, DoubleStream.generate(() -> 1).limit(states).toArray());
        RealVector law = new LUDecomposition(flows)
                .getSolver()
                .solve(MatrixUtils.createRealIdentityMatrix(states).getColumnVector(0));
        double onStar = IntStream.range(0, states)
                .mapToDouble(state -> law.getEntry(state) * (state % 2 + (state >> 1)))
                .sum();
        return (onStar + (SITES - LEAVES - 1) * field / (1 + field)) / SITES;
    }

    @Test
    @Tag("statistical")
    void eachEstimateIsRightOrFlaggedAndALongRunIsRight() {
        int[] ends = IntStream.rangeClosed(1, LEAVES)
                .flatMap(leaf -> IntStream.of(0, leaf))
                .toArray();
        GraphSpec star = Simulation.edges(Simulation.network(SITES, ends), Rate.PER_EDGE);
        for (double field : List.of(1e-4, 1e-3)) {
            Point point = Simulation.stationary(star, 0.35, Kernel.SCALAR).with(Parameter.FIELD, field);
            double exact = exactDensity(0.35, field);
            for (long time : List.of(300L, 3000L, 30_000L, 200_000L)) {
                List<Double> distances = IntStream.range(0, SEEDS)
                        .mapToObj(seed -> Simulation.run(Simulation.seeded(point, seed), 4, time))
                        .filter(result -> result.flags().isEmpty())
                        .map(result -> Math.abs(result.estimate("density").value() - exact)
                                / result.estimate("density").error())
                        .toList();
                System.out.printf(
                        Locale.ROOT,
                        "field %s, time %d: %d of %d unflagged, %d within two errors, the farthest %.1f%n",
                        field,
                        time,
                        distances.size(),
                        SEEDS,
                        distances.stream().filter(each -> each < 2).count(),
                        distances.stream().reduce(0.0, Math::max));
                assertThat(distances).allMatch(each -> each < 5);
                assertThat(distances).hasSizeGreaterThanOrEqualTo(time == 200_000 ? SEEDS * 3 / 4 : 0);
            }
        }
    }
}
