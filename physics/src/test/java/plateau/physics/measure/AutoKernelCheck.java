package plateau.physics.measure;

import static plateau.physics.Simulation.GRAPHS;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.lambda;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import plateau.physics.ParametersBuilder;
import plateau.physics.Simulation;
import plateau.physics.exact.LumpedGraph;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Complete;
import plateau.physics.plan.Component;
import plateau.physics.plan.ErdosRenyi;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.PowerLaw;
import plateau.physics.plan.RandomRegular;
import plateau.physics.plan.Rate;
import plateau.physics.replica.Analysis;
import plateau.physics.replica.Block;
import plateau.physics.replica.Ledger;
import plateau.physics.replica.Replica;

/**
 * A benchmark of the kernel that {@code auto} takes against the other, in error² × CPU after the warm-up. It only prints, since
 * times are not for asserting. Its name keeps it out of mvn verify; bench/auto.sh runs it.
 */
class AutoKernelCheck {
    private static final double SECONDS = Double.parseDouble(System.getProperty("seconds", "0.5"));

    private static List<Point> grid() {
        Parameters network = Parameters.NONE.with(Parameter.SIZE, 4000).with(Parameter.COMPONENT, Component.LARGEST);
        GraphSpec powerLaw = new PowerLaw(network.with(Parameter.EXPONENT, 2.5).with(Parameter.RATE, Rate.PER_EDGE));
        GraphSpec erdosRenyi = new ErdosRenyi(network.with(Parameter.MEAN_DEGREE, 5.0));
        GraphSpec diluted =
                Hypercubic.torus(2, 32).with(Parameter.DILUTION, 0.2).with(Parameter.COMPONENT, Component.LARGEST);
        GraphSpec star = Simulation.edges(LumpedGraph.starWithChain(200, 2000).network(), Rate.PER_EDGE);
        List<Point> grid = new ArrayList<>();
        add(grid, "stationary", Hypercubic.torus(1, 128), 2, 3.29785, 4);
        add(grid, "stationary", Hypercubic.torus(2, 32), 1, 1.55, 1.64877, 2.5);
        add(grid, "stationary", Hypercubic.torus(2, 100), 1.2, 1.8);
        add(grid, "stationary", Hypercubic.torus(3, 12), 1.1, 1.316835);
        add(grid, "stationary", new Complete(2000), 0.5, 1, 1.5);
        add(grid, "stationary", new RandomRegular(4, 2000), 1.1, 1.4);
        add(grid, "stationary", powerLaw, 0.03, 0.09, 0.2);
        add(grid, "stationary", erdosRenyi, 0.8, 1.25, 2);
        add(grid, "stationary", diluted, 1.5, 2.6);
        add(grid, "stationary", star, 0.05, 0.2);
        add(grid, "decay", Hypercubic.torus(1, 300), 2, 3.29785);
        add(grid, "decay", Hypercubic.torus(2, 24), 1.3, 1.64877, 2.5);
        add(grid, "decay", new Complete(500), 0.9, 2);
        add(grid, "decay", star, 0.2);
        add(grid, "decay", diluted, 2);
        add(grid, "lifetime", Hypercubic.torus(1, 32), 1, 3.29785);
        add(grid, "lifetime", Hypercubic.torus(2, 16), 1.2, 1.64877);
        add(grid, "lifetime", new Complete(30), 1.8);
        add(grid, "lifetime", star, 0.15);
        add(grid, "lifetime", diluted, 1.8);
        for (double initial : List.of(0.002, 0.05)) {
            ParametersBuilder sparse = lambda(1.4).initialDensity(initial);
            grid.add(cp("lifetime", Hypercubic.torus(2, 50), sparse));
            grid.add(cp("decay", Hypercubic.torus(2, 50), sparse.times(List.of(10.0))));
        }
        return grid;
    }

    private static void add(List<Point> grid, String measure, GraphSpec graph, double... lambdas) {
        for (double each : lambdas) {
            // The warm-up is not timed, and a short one leaves the cost of a unit of time as it is.
            ParametersBuilder parameters = switch (measure) {
                case "stationary" -> lambda(each).warmup(1000);
                case "decay" -> lambda(each).times(List.of(30.0));
                default -> lambda(each);
            };
            grid.add(cp(measure, graph, parameters));
        }
    }

    @Test
    void printsWhatAutoLoses() {
        List<Point> grid = grid();
        double[] losses = grid.parallelStream()
                .mapToDouble(AutoKernelCheck::loss)
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%d points; auto is at most 1.5 times slower than the best at %d, and %.1f times at worst%n",
                losses.length,
                Arrays.stream(losses).filter(loss -> loss <= 1.5).count(),
                losses[losses.length - 1]);
    }

    private static double loss(Point point) {
        Point scalar = point.with(Parameter.KERNEL, Kernel.SCALAR);
        boolean takesScalar = firstTicks(point).equals(firstTicks(scalar));
        double auto = cost(point);
        double other = cost(takesScalar ? point.with(Parameter.KERNEL, Kernel.LANES) : scalar);
        System.out.printf(
                Locale.ROOT,
                "%-10s %-14s %-36s takes %-6s and costs %6.2f times the other%n",
                point.measure(),
                point.graph().kind(),
                point.id(),
                takesScalar ? "scalar" : "lanes",
                auto / other);
        return Math.max(1, auto / other);
    }

    private static Optional<Block> firstTicks(Point point) {
        Point cold = point.parameters().isSet(Parameter.WARMUP) ? point.with(Parameter.WARMUP, 0.0) : point;
        return Simulation.finish(Replica.start(cold, 0, 1, GRAPHS), 4).takeBlock();
    }

    private static double cost(Point point) {
        Replica replica = Simulation.finish(Replica.start(point, 0, 1, GRAPHS), 0);
        double start = clock();
        long ticks = 0;
        while (clock() - start < SECONDS) {
            ticks = Math.max(128, 2 * ticks);
            Simulation.finish(replica, ticks);
        }
        double seconds = clock() - start;
        Ledger ledger = Ledger.empty(1).add(replica.takeBlock().orElseThrow());
        double error = Analysis.of(point, Budget.of(1, ticks), ledger)
                .observables()
                .get(0)
                .estimate()
                .error();
        return error * error * seconds;
    }

    private static double clock() {
        return 1e-9 * (double) ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
