package plateau.physics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import plateau.physics.graph.Network;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Edges;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.Rate;
import plateau.physics.replica.Analysis;
import plateau.physics.replica.Ledger;
import plateau.physics.replica.Replica;
import plateau.physics.replica.Schedule;
import plateau.physics.result.Estimate;
import plateau.physics.result.PointResult;

/** Makes points and runs them in one thread, without actors. */
public final class Simulation {
    private static final Map<String, Network> NETWORKS = new ConcurrentHashMap<>();

    public static final Graphs GRAPHS = new Graphs(NETWORKS::get);

    private Simulation() {}

    public static ParametersBuilder lambda(double lambda) {
        return new ParametersBuilder().lambda(lambda).initialDensity(1);
    }

    public static Point cp(String measure, GraphSpec graph, ParametersBuilder parameters) {
        return new Point("test", 1, ProcessKind.CP, measure, graph, parameters.build());
    }

    public static Point stationary(GraphSpec graph, double lambda, Kernel kernel) {
        return cp("stationary", graph, lambda(lambda).kernel(kernel));
    }

    public static Point spreading(GraphSpec graph, double lambda, List<Double> times) {
        return cp("spreading", graph, new ParametersBuilder().lambda(lambda).times(times));
    }

    public static Point ccp(GraphSpec graph, int particles) {
        return ccp(graph, new ParametersBuilder().particles(particles));
    }

    public static Point ccp(GraphSpec graph, ParametersBuilder parameters) {
        return new Point("test", 1, ProcessKind.CCP, "stationary", graph, parameters.build());
    }

    public static Point seeded(Point point, long seed) {
        return new Point(point.sweep(), seed, point.process(), point.measure(), point.graph(), point.parameters());
    }

    public static Network network(int sites, int... ends) {
        return Network.fromPairs(sites, ends, ends.length / 2);
    }

    /** Makes a network known to {@link #GRAPHS}. */
    public static GraphSpec edges(Network network, Rate rate) {
        NETWORKS.put(network.digest(), network);
        return Edges.of(network, rate);
    }

    public static Ledger ledger(Point point, Budget budget) {
        Replica[] replicas = new Replica[budget.replicas()];
        Ledger ledger = Ledger.empty(budget.replicas());
        OptionalLong target = Schedule.target(point, budget, ledger);
        while (target.isPresent()) {
            for (int index = 0; index < replicas.length; index++) {
                if (replicas[index] == null) {
                    replicas[index] = Replica.start(point, index, replicas.length, GRAPHS);
                }
                ledger = ledger.add(
                        finish(replicas[index], target.getAsLong()).takeBlock().orElseThrow());
            }
            target = Schedule.target(point, budget, ledger);
        }
        return ledger;
    }

    public static Replica finish(Replica replica, long target) {
        while (!replica.reached(target)) {
            replica.advance(target);
        }
        return replica;
    }

    public static PointResult run(Point point, int replicas, long ticks) {
        Budget budget = Budget.of(replicas, ticks);
        return Analysis.of(point, budget, ledger(point, budget));
    }

    public static Estimate estimate(PointResult result, String observable) {
        return result.observable(observable).orElseThrow().estimate();
    }

    /** One row of a series. */
    public static Estimate estimate(PointResult result, String column, int row) {
        var table = result.curve().orElseThrow().table();
        return new Estimate(table.column(column)[row], table.column(column + "_error")[row]);
    }

    /** Within four of its own errors of an exact value, with an error small enough for that to mean something. */
    public static void assertAgrees(String what, Estimate estimate, double exact, double largestError) {
        assertAgrees(what, estimate, new Estimate(exact, 0), largestError);
    }

    /** Within four combined errors. It fails on NaN. */
    public static void assertAgrees(String what, Estimate estimate, Estimate expected, double largestError) {
        assertThat(estimate.error()).as("error of " + what).isNotNaN().isLessThanOrEqualTo(largestError);
        assertThat(Math.abs(estimate.value() - expected.value()))
                .as(what + ": " + estimate + " against " + expected)
                .isNotNaN()
                .isLessThanOrEqualTo(4 * Math.hypot(estimate.error(), expected.error()));
    }
}
