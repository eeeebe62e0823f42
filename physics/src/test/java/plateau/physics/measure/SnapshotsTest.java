package plateau.physics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plateau.physics.Simulation.GRAPHS;
import static plateau.physics.Simulation.assertAgrees;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.estimate;
import static plateau.physics.Simulation.lambda;
import static plateau.physics.Simulation.run;
import static plateau.physics.Simulation.seeded;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import plateau.physics.graph.Boundary;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.measure.snapshots.Snapshots;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.LambdaChange;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.StartSites;
import plateau.physics.result.Estimate;
import plateau.physics.result.PointResult;
import plateau.physics.result.States;

class SnapshotsTest {
    private static final List<Double> TIMES = List.of(0.5, 2.0, 5.0);
    private static final GraphSpec LINE = Hypercubic.torus(1, 70);
    private static final int SEEDS = 1500;

    private static States states(Point point) {
        return States.of(run(point, 1, 1).curve().orElseThrow().table());
    }

    private static Point fromOneSite(double lambda, Double... times) {
        return cp("snapshots", LINE, lambda(lambda))
                .with(Parameter.START, StartSites.numbered(List.of(33)))
                .with(Parameter.SNAPSHOT_TIMES, List.of(times));
    }

    static Stream<Point> variants() {
        GraphSpec disordered = Hypercubic.torus(2, 6)
                .with(Parameter.DILUTION, 0.2)
                .with(Parameter.WEAK_FRACTION, 0.3)
                .with(Parameter.WEAK_RATE, 0.2)
                .with(Parameter.BOUNDARY, Boundary.OPEN);
        return Stream.of(
                cp("snapshots", Hypercubic.torus(1, 10), lambda(2)),
                cp(
                        "snapshots",
                        disordered,
                        lambda(3).with(Parameter.LAMBDA_CHANGES, List.of(new LambdaChange(1, 0.4)))),
                cp("snapshots", LINE, lambda(2).initialDensity(0).with(Parameter.FIELD, 0.05)));
    }

    /** Each seed has a graph of its own, as each draw has. */
    @ParameterizedTest
    @MethodSource("variants")
    @Tag("statistical")
    void averagedOverSeedsTheyGiveTheDensitiesOfDecay(Point point) {
        double sites = (double) point.graph().sites().orElseThrow();
        List<States> runs = IntStream.range(0, SEEDS)
                .mapToObj(seed -> states(seeded(point.with(Parameter.SNAPSHOT_TIMES, TIMES), seed)))
                .toList();
        Point decay = new Point(
                "decay",
                1,
                ProcessKind.CP,
                "decay",
                point.graph(),
                point.parameters().with(Parameter.TIMES, TIMES));
        PointResult expected = point.graph().isRandom()
                ? run(decay.on(point.graph().with(Parameter.DRAWS, 1000)).with(Parameter.RUNS, 1.0), 1000, 1)
                : run(decay, 4, 2000);
        for (int index = 0; index < TIMES.size(); index++) {
            double sum = 0;
            double squares = 0;
            for (States each : runs) {
                double density = each.occupied().get(index).cardinality() / sites;
                sum += density / SEEDS;
                squares += density * density / SEEDS;
            }
            Estimate mean = new Estimate(sum, Math.sqrt((squares - sum * sum) / (SEEDS - 1)));
            assertAgrees("density", mean, estimate(expected, "density", index), 0.007);
        }
    }

    @Test
    void aRunFromOneSiteIsRepeatedUntilItSurvives() {
        List<States> runs = IntStream.range(0, 20)
                .mapToObj(seed -> states(seeded(fromOneSite(3, 0.0, 30.0), seed)))
                .toList();
        assertThat(runs).allSatisfy(each -> {
            assertThat(each.occupied().get(0).stream()).containsExactly(33);
            assertThat(each.occupied().get(1).isEmpty()).isFalse();
        });
        assertThat(runs).anyMatch(each -> each.runs() > 1).noneMatch(each -> Snapshots.noneSurvived(each.runs()));
    }

    @Test
    void ifNoneSurvivesTheLongestIsShown() {
        // Without births, the longest of 1000 lives is between 4 and 20 but for a chance of 1e-5.
        States states = states(fromOneSite(0, 0.0, 4.0, 20.0));
        assertThat(Snapshots.noneSurvived(states.runs())).isTrue();
        assertThat(states.occupied()).map(BitSet::cardinality).containsExactly(1, 1, 0);
    }

    @Test
    void anInterventionMayEndTheRun() {
        States states =
                states(fromOneSite(5, 10.0, 60.0).with(Parameter.LAMBDA_CHANGES, List.of(new LambdaChange(10, 0))));
        assertThat(Snapshots.noneSurvived(states.runs())).isFalse();
        assertThat(states.occupied()).map(BitSet::isEmpty).containsExactly(false, true);
    }

    @Test
    void sitesKeepTheirPlacesOnADilutedLattice() {
        Point point = cp("snapshots", LINE.with(Parameter.DILUTION, 0.3), lambda(3));
        assertThat(states(point).occupied().get(0).stream())
                .hasSizeLessThan(70)
                .containsExactlyElementsOf(IntStream.range(0, 70)
                        .filter(place -> GRAPHS.drawn(point).siteAt(place) >= 0)
                        .boxed()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"1, 400, 801, 400", "1, 10, 401, 20", "2, 100, 51, 100", "3, 8, 41, 20"})
    void theDefaultTimesSuitTheGraph(int dimension, int side, int count, double end) {
        assertThat(states(cp("snapshots", Hypercubic.torus(dimension, side), lambda(0)))
                        .times())
                .hasSize(count)
                .startsWith(0.0)
                .endsWith(end);
    }

    @Test
    void whatCannotBeShownIsRefused() {
        Point large = cp("snapshots", Hypercubic.torus(2, 4000), lambda(2));
        assertThat(Measures.of(large).tallyBytes()).isLessThan(4_000_000);
        assertThatThrownBy(() -> Measures.of(large.with(Parameter.SNAPSHOT_TIMES, TIMES)))
                .hasMessageContainingAll("16000000 × 3", "Lower the number of times to 1");
        assertThatThrownBy(() -> Measures.of(large.on(Hypercubic.torus(2, 5000))))
                .hasMessageContaining("Use a smaller graph");
        assertThatThrownBy(() -> Measures.of(large.on(Hypercubic.unbounded(2))))
                .hasMessageContaining("Give the graph a size");
        assertThatThrownBy(() ->
                        Measures.of(large.on(LINE.with(Parameter.DILUTION, 0.1).with(Parameter.DRAWS, 8))))
                .hasMessageContaining("Remove draws");
    }
}
