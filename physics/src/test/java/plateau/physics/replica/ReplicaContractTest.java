package plateau.physics.replica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plateau.physics.Simulation.GRAPHS;
import static plateau.physics.Simulation.ccp;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.finish;
import static plateau.physics.Simulation.lambda;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import plateau.physics.ParametersBuilder;
import plateau.physics.Simulation;
import plateau.physics.graph.Network;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Component;
import plateau.physics.plan.ErdosRenyi;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.PlanCodec;
import plateau.physics.plan.Point;
import plateau.physics.plan.RandomRegular;
import plateau.physics.plan.Rate;
import plateau.physics.plan.Tree;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;

/** What every measure must keep to, with every kernel: its tallies depend on the point and the budget alone. */
class ReplicaContractTest {
    private static final GraphSpec SQUARE = Hypercubic.torus(2, 4);
    private static final List<Double> TIMES = List.of(0.0, 0.5, 2.0, 20.0);

    static List<Point> points() {
        GraphSpec star = Simulation.edges(Simulation.network(5, 0, 1, 0, 2, 0, 3, 0, 4), Rate.PER_EDGE);
        List<Point> points = new ArrayList<>();
        for (Kernel kernel : List.of(Kernel.SCALAR, Kernel.LANES)) {
            points.add(cp(
                    "stationary",
                    SQUARE,
                    lambda(1.5).initialDensity(0.5).warmup(3).kernel(kernel)));
            points.add(cp(
                    "stationary", new RandomRegular(20, 60), lambda(6).warmup(0).kernel(kernel)));
            points.add(cp(
                    "stationary",
                    SQUARE,
                    lambda(1.5)
                            .warmup(3)
                            .kernel(kernel)
                            .with(Parameter.ACTIVITY, true)
                            .with(Parameter.CORRELATIONS, true)));
            points.add(cp(
                    "decay",
                    SQUARE,
                    lambda(1.5).initialDensity(0.3).times(TIMES).kernel(kernel)));
            points.add(cp(
                    "lifetime", SQUARE, lambda(1.5).initialDensity(0.5).cap(20).kernel(kernel)));
        }
        GraphSpec weighted = Simulation.edges(
                Network.fromEdges(
                        4, new int[] {0, 1, 1, 0, 1, 2, 2, 0, 2, 3}, 5, new double[] {1e6, 12, 0.5, 3, 1e-3}, true),
                Rate.PER_EDGE);
        points.add(cp("stationary", weighted, lambda(1).warmup(3)));
        points.add(cp("stationary", star, lambda(1).warmup(3).kernel(Kernel.SCALAR)));
        points.add(cp("decay", star, lambda(1).times(TIMES).kernel(Kernel.LANES)));
        points.add(cp("lifetime", star, lambda(1)));
        points.add(cp("stationary", Hypercubic.torus(2, 12), lambda(1.65).warmup(20)));
        points.add(cp("tails", weighted, lambda(1).initialDensity(0.5).warmup(1)));
        points.add(cp("decay", weighted, lambda(1).times(TIMES)));
        points.add(cp("stationary", star, lambda(1).warmup(3)));
        points.add(cp("tails", star, lambda(1).initialDensity(0.4).warmup(1)));
        points.add(cp(
                "spreading",
                Hypercubic.unbounded(2),
                new ParametersBuilder().lambda(2.5).times(TIMES).maxPopulation(80)));
        points.add(cp(
                "spreading",
                Hypercubic.unbounded(1),
                new ParametersBuilder().lambda(4).times(TIMES).maxPopulation(15).kernel(Kernel.LANES)));
        points.add(Simulation.spreading(new Tree(3), 1.5, TIMES));
        points.add(Simulation.spreading(SQUARE, 2, TIMES));
        points.add(ccp(
                Hypercubic.unbounded(3), new ParametersBuilder().particles(50).warmup(2)));
        points.add(cp("snapshots", SQUARE, lambda(1.5).initialDensity(0.1).with(Parameter.SNAPSHOT_TIMES, TIMES)));
        points.add(ccp(SQUARE, 9));
        GraphSpec diluted = SQUARE.with(Parameter.DILUTION, 0.3);
        GraphSpec component = new ErdosRenyi(Parameters.NONE
                .with(Parameter.SIZE, 12)
                .with(Parameter.MEAN_DEGREE, 1.5)
                .with(Parameter.COMPONENT, Component.LARGEST));
        points.add(Simulation.spreading(diluted, 2, TIMES));
        points.add(cp(
                "decay",
                component.with(Parameter.DRAWS, 5),
                lambda(2).times(TIMES).with(Parameter.RUNS, 2.0)));
        points.add(cp(
                "stationary",
                new RandomRegular(3, 8).with(Parameter.DRAWS, 5),
                lambda(2).warmup(2).with(Parameter.TIME, 3.0).with(Parameter.REPLICAS, 2)));
        return points;
    }

    private static byte[] saved(Replica replica) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        replica.save(bytes);
        return bytes.toByteArray();
    }

    private static Replica restored(Point point, int index, int replicas, byte[] checkpoint) throws IOException {
        return Replica.restore(point, index, replicas, GRAPHS, new ByteArrayInputStream(checkpoint));
    }

    private static Ledger deliver(Replica replica, Ledger ledger) {
        return replica.takeBlock()
                .map(block -> ledger.add(Block.fromBytes(block.toBytes())))
                .orElse(ledger);
    }

    private static byte[] undisturbed(Point point, int replicas, long ticks) {
        return Simulation.ledger(point, Budget.of(replicas, ticks)).toBytes();
    }

    @Test
    void coversEveryMeasure() {
        assertThat(points().stream()
                        .map(point ->
                                Measures.find(point.process(), point.measure()).orElseThrow()))
                .containsAll(Measures.all().stream()
                        .filter(measure -> !measure.isSearch())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("points")
    void pausesAndCrashesChangeNothing(Point point) throws IOException {
        Random random = new Random(1);
        int slice = (int) (3 * Measures.of(point).stepsPerTick());
        Ledger ledger = Ledger.empty(2);
        for (int index = 1; index >= 0; index--) {
            Replica replica = Replica.start(point, index, 2, GRAPHS);
            byte[] checkpoint = saved(replica);
            while (ledger.cursor(index) < 70) {
                replica.advance(70, 1 + random.nextInt(1 + random.nextInt(slice)));
                int event = random.nextInt(5);
                ledger = event < 3 ? deliver(replica, ledger) : ledger;
                checkpoint = event < 2 ? saved(replica) : checkpoint;
                if (event % 2 == 0) {
                    replica = restored(point, index, 2, checkpoint);
                    assertThat(replica.continueFrom(ledger.cursor(index))).isTrue();
                }
            }
        }
        assertThat(Ledger.fromBytes(ledger.toBytes()).toBytes()).isEqualTo(undisturbed(point, 2, 70));
    }

    @ParameterizedTest
    @MethodSource("points")
    @Tag("statistical")
    void aGrownBudgetGivesWhatAFreshRunGives(Point point) throws IOException {
        Replica first = finish(Replica.start(point, 0, 1, GRAPHS), 37);
        Ledger ledger = deliver(first, Ledger.empty(1)).withReplicas(5);
        ledger = deliver(finish(restored(point, 0, 5, saved(first)), 45), ledger);
        for (int index = 1; index < 5; index++) {
            ledger = deliver(finish(Replica.start(point, index, 5, GRAPHS), 45), ledger);
        }
        assertThat(ledger.toBytes()).isEqualTo(undisturbed(point, 5, 45));
    }

    @ParameterizedTest
    @MethodSource("points")
    void aLostLedgerIsRebuiltFromTheCheckpoint(Point point) throws IOException {
        Replica replica = finish(Replica.start(point, 0, 1, GRAPHS), 20);
        Block block = replica.takeBlock().orElseThrow();
        assertThat(Ledger.empty(1).add(block).accepts(block)).isFalse();
        Replica again = restored(point, 0, 1, saved(replica));
        assertThat(again.continueFrom(7)).isFalse();
        assertThat(again.continueFrom(0)).isTrue();
        assertThat(again.takeBlock()).contains(block);
    }

    @ParameterizedTest
    @MethodSource("points")
    void anEmptyLedgerHasAPartialResult(Point point) {
        PointResult result =
                Analysis.of(PlanCodec.fromBytes(PlanCodec.toBytes(point)), Budget.of(4, 10), Ledger.empty(4));
        assertThat(result.flags()).containsExactly(Flag.PARTIAL);
        assertThat(result.observables())
                .isNotEmpty()
                .allMatch(each -> Double.isNaN(each.estimate().value()));
        assertThat(PlanCodec.fromBytes(PlanCodec.toBytes(point))).isEqualTo(point);
    }

    @Test
    void anotherReplicasCheckpointIsRefused() throws IOException {
        Point point = points().get(0);
        byte[] checkpoint = saved(Replica.start(point, 0, 2, GRAPHS));
        assertThatThrownBy(() -> restored(point, 1, 2, checkpoint)).isInstanceOf(IOException.class);
        assertThatThrownBy(() -> restored(Simulation.seeded(point, 9), 0, 2, checkpoint))
                .isInstanceOf(IOException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "LANES"})
    void raisingTheCapKeepsTheRunsOnlyIfNoneHadHitIt(Kernel kernel) throws IOException {
        Point raised = cp("lifetime", SQUARE, lambda(1.5).cap(1e4).kernel(kernel));
        for (double cap : List.of(5.0, 500.0)) {
            Point point = cp("lifetime", SQUARE, lambda(1.5).cap(cap).kernel(kernel));
            Replica replica = finish(Replica.start(point, 0, 1, GRAPHS), 101);
            Ledger ledger = deliver(replica, Ledger.empty(1));
            assertThat(Schedule.reusable(point, ledger)).isTrue();
            assertThat(Schedule.reusable(raised, ledger)).isEqualTo(cap == 500);
            Replica continued = restored(raised, 0, 1, saved(replica));
            assertThat(continued.reached(101)).isEqualTo(cap == 500);
            assertThat(continued.continueFrom(0)).isTrue();
            assertThat(deliver(finish(continued, 200), Ledger.empty(1)).toBytes())
                    .isEqualTo(undisturbed(raised, 1, 200));
        }
    }

    @Test
    void aLedgerDoesNotGrowWithTheRunOrTheReplicas() {
        Point point = ccp(new Tree(3), new ParametersBuilder().particles(2).warmup(0));
        assertThat(undisturbed(point, 1, 300_000).length).isLessThan(128 * 60);
        assertThat(undisturbed(point, 1000, 10).length).isLessThan(128 * 60 + 1000 * Long.BYTES);
    }
}
