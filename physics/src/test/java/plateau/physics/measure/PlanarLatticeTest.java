package plateau.physics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static plateau.physics.Simulation.assertAgrees;
import static plateau.physics.Simulation.estimate;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import plateau.physics.Simulation;
import plateau.physics.graph.FiniteLattice;
import plateau.physics.graph.PlanarLattice;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.LambdaChange;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Planar;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.PointResult;

class PlanarLatticeTest {
    private static GraphSpec finite(PlanarLattice lattice, int side) {
        return new Planar(lattice, Parameters.NONE.with(Parameter.SIDE, side));
    }

    private static void assertAlike(String column, PointResult result, PointResult other) {
        Estimate expected = estimate(other, column, 0);
        assertAgrees(column, estimate(result, column, 0), expected, 0.04 * expected.value());
    }

    /** The sites at the squared distances 1, 3 and 4 are 6, 6 and 6 on the triangular lattice, and 3, 6 and 3 on the honeycomb. */
    @ParameterizedTest
    @CsvSource({"TRIANGULAR,6,6,6", "HONEYCOMB,3,6,3"})
    void everySiteHasItsShellsAlsoAcrossTheBoundary(PlanarLattice lattice, long first, long second, long third) {
        FiniteLattice finite = finite(lattice, 7).finiteLattice().orElseThrow();
        for (int place = 0; place < finite.places(); place++) {
            int centre = place;
            Map<Long, Long> shells = IntStream.range(0, finite.places())
                    .mapToObj(other -> Math.round(1000 * finite.squaredDistance(centre, other)))
                    .collect(Collectors.groupingBy(squared -> squared, Collectors.counting()));
            assertThat(shells).containsAllEntriesOf(Map.of(1000L, first, 3000L, second, 4000L, third));
            for (int direction = 0; direction < lattice.degree(); direction++) {
                assertThat(finite.squaredDistance(place, finite.neighbour(place, direction)))
                        .isCloseTo(1, within(1e-9));
            }
        }
    }

    /** The three share no kernel, and a cluster does not get round this lattice in the time. */
    @ParameterizedTest
    @EnumSource(PlanarLattice.class)
    void spreadingIsAlikeOnTheUnboundedLatticeAndOnBothKernels(PlanarLattice lattice) {
        List<LambdaChange> changes = List.of(new LambdaChange(1.5, 0.5));
        Point unbounded = Simulation.spreading(new Planar(lattice, Parameters.NONE), 2, List.of(3.0))
                .with(Parameter.LAMBDA_CHANGES, changes);
        PointResult expected = Simulation.run(unbounded, 4, 10_000);
        for (Kernel kernel : List.of(Kernel.SCALAR, Kernel.LANES)) {
            PointResult result =
                    Simulation.run(unbounded.on(finite(lattice, 16)).with(Parameter.KERNEL, kernel), 4, 10_000);
            for (String column : List.of("survival", "population", "radius2")) {
                assertAlike(column, result, expected);
            }
        }
    }

    /** The same for the kernels of the unbounded line and square, which have their own ways to follow a change. */
    @ParameterizedTest
    @CsvSource({"1,SCALAR", "1,LANES", "2,SCALAR"})
    @Tag("statistical")
    void theUnboundedKernelsFollowChangesOfLambda(int dimension, Kernel kernel) {
        List<LambdaChange> changes = List.of(new LambdaChange(1, 0), new LambdaChange(1.5, 2));
        Point unbounded = Simulation.spreading(Hypercubic.unbounded(dimension), 2, List.of(3.0))
                .with(Parameter.LAMBDA_CHANGES, changes);
        PointResult expected = Simulation.run(unbounded.on(Hypercubic.torus(dimension, 40)), 4, 10_000);
        PointResult result = Simulation.run(unbounded.with(Parameter.KERNEL, kernel), 4, 10_000);
        for (String column : List.of("survival", "population", "radius2")) {
            assertAlike(column, result, expected);
        }
    }

    @ParameterizedTest
    @EnumSource(PlanarLattice.class)
    @Tag("statistical")
    void theConservedProcessIsAlikeOnTheUnboundedLattice(PlanarLattice lattice) {
        Estimate unbounded =
                estimate(Simulation.run(Simulation.ccp(new Planar(lattice, Parameters.NONE), 5), 4, 50_000), "lambda");
        Estimate large = estimate(Simulation.run(Simulation.ccp(finite(lattice, 60), 5), 4, 50_000), "lambda");
        assertAgrees("lambda", unbounded, large, 0.003);
    }
}
