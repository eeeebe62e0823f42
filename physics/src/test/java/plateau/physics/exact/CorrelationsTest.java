package plateau.physics.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static plateau.physics.Simulation.assertAgrees;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.lambda;
import static plateau.physics.Simulation.run;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.physics.graph.Boundary;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Complete;
import plateau.physics.plan.Component;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.PointResult;

class CorrelationsTest {
    private static final GraphSpec RING = Hypercubic.torus(1, 10);

    private static Point correlated(GraphSpec graph, double lambda, Kernel kernel) {
        return cp("stationary", graph, lambda(lambda).kernel(kernel).with(Parameter.CORRELATIONS, true));
    }

    /** The values are from an independent solution of the master equation. */
    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "LANES"})
    @Tag("statistical")
    void aRingHasItsExactCorrelations(Kernel kernel) {
        PointResult result = run(correlated(RING, 2, kernel), 4, kernel == Kernel.SCALAR ? 100_000 : 4000);
        List<Estimate> found = ExactCorrelations.found(result);
        assertAgrees("at 1", found.get(1), 0.0786982204, 0.002);
        assertAgrees("at 2", found.get(2), 0.0218253153, 0.002);
        assertAgrees("at 5", found.get(5), -0.0259015562, 0.002);
    }

    @Test
    void theSolverOfTheseTestsAgreesWithThoseValues() {
        assertThat(new ExactCorrelations(correlated(RING, 2, Kernel.AUTO))
                        .values()
                        .get(2))
                .isCloseTo(0.0218253153, within(1e-8));
    }

    /** The sizes put the end of the ring before, on and after the end of a word of bits. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 63, 64, 65, 128, 201})
    void summedOverAllSitesTheyGiveTheVariance(int size) {
        PointResult result =
                run(correlated(Hypercubic.torus(1, size), 3.3, Kernel.SCALAR).with(Parameter.WARMUP, 50.0), 1, 500);
        assertThat(sum(result, size)).isCloseTo(result.estimate("variance").value(), within(1e-9));
    }

    @Test
    @Tag("statistical")
    void soDoTheirAveragesOverDraws() {
        GraphSpec diluted = RING.with(Parameter.DILUTION, 0.1).with(Parameter.DRAWS, 8);
        Point point = correlated(diluted, 4, Kernel.AUTO)
                .with(Parameter.REPLICAS, 1)
                .with(Parameter.TIME, 2000.0)
                .with(Parameter.WARMUP, 100.0);
        PointResult result = run(point, 8, 1);
        assertThat(sum(result, 10)).isCloseTo(result.estimate("variance").value(), within(1e-9));
        assertThat(result.observable("correlation_length")).isPresent();
    }

    private static double sum(PointResult result, int size) {
        List<Estimate> found = ExactCorrelations.found(result);
        return IntStream.range(0, size)
                .mapToDouble(site -> found.get(Math.min(site, size - site)).value())
                .sum();
    }

    @Test
    void theyChangeNoOtherNumber() {
        Point point = correlated(Hypercubic.torus(2, 6), 2, Kernel.AUTO).with(Parameter.ACTIVITY, true);
        PointResult without = run(point.with(Parameter.CORRELATIONS, false), 2, 200);
        PointResult with = run(point, 2, 200);
        assertThat(with.observables()).containsAll(without.observables());
        assertThat(with.activities()).isEqualTo(without.activities());
    }

    static List<Point> smallLattices() {
        GraphSpec holes =
                Hypercubic.torus(2, 4).with(Parameter.DILUTION, 0.35).with(Parameter.COMPONENT, Component.LARGEST);
        GraphSpec weak = RING.with(Parameter.WEAK_FRACTION, 0.3).with(Parameter.WEAK_RATE, 0.2);
        return List.of(Kernel.SCALAR, Kernel.LANES).stream()
                .flatMap(kernel -> List.of(
                        correlated(RING, 0.8, kernel),
                        correlated(RING, 3.3, kernel),
                        correlated(RING, 6, kernel),
                        correlated(RING, 2.5, kernel).with(Parameter.FIELD, 0.02),
                        correlated(weak, 4.5, kernel),
                        correlated(holes, 3, kernel),
                        correlated(Hypercubic.torus(3, 2), 2, kernel),
                        correlated(ExactCorrelations.planar("triangular", 3), 1.8, kernel),
                        correlated(ExactCorrelations.planar("honeycomb", 2), 2.5, kernel))
                        .stream())
                .toList();
    }

    @Test
    @Tag("statistical")
    void theirErrorsCoverTheMasterEquations() {
        Score all = new Score();
        for (Point point : smallLattices()) {
            all.add(new ExactCorrelations(point).score(Integer.getInteger("seeds", 1)));
        }
        System.out.println("correlations: " + all);
        assertThat(all.flaggedShare()).isLessThan(0.2);
        assertThat(all.within(2)).isGreaterThan(0.88);
        assertThat(all.within(1)).isLessThan(0.85);
        assertThat(all.farthest()).isLessThan(5);
    }

    @Test
    void otherGraphsAreRefused() {
        for (GraphSpec graph : List.of(new Complete(10), RING.with(Parameter.BOUNDARY, Boundary.OPEN))) {
            assertThatThrownBy(() -> Measures.of(correlated(graph, 2, Kernel.AUTO)))
                    .hasMessageContaining("needs a periodic lattice");
        }
    }
}
