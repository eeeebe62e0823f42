import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import plateau.physics.graph.Boundary;
import plateau.physics.graph.Network;
import plateau.physics.graph.PlanarLattice;
import plateau.physics.graph.PowerLawGraph;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Complete;
import plateau.physics.plan.Component;
import plateau.physics.plan.Dilute;
import plateau.physics.plan.Edges;
import plateau.physics.plan.ErdosRenyi;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.LambdaChange;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Planar;
import plateau.physics.plan.Point;
import plateau.physics.plan.PowerLaw;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.RandomRegular;
import plateau.physics.plan.Rate;
import plateau.physics.plan.StartSites;
import plateau.physics.random.RandomStream;
import plateau.physics.replica.Analysis;
import plateau.physics.replica.Ledger;
import plateau.physics.replica.Replica;

/** Compares the kernels for auto.sh and variants.sh. Arguments: {@code auto} or {@code variants}, and the CPU seconds of each run. */
public final class KernelGains {
    private static final Network STAR = starWithChain(200, 2000);
    private static final Network RANDOM = new PowerLawGraph(1000, 2.5, 3, 31).draw(RandomStream.named("bench"));
    private static final Network WITH_DEATH_RATES =
            RANDOM.withDeathRates(IntStream.range(0, 1000).mapToDouble(site -> 0.5 + site % 11 / 10.0).toArray());
    private static final Graphs GRAPHS = new Graphs(
            Map.of(STAR.digest(), STAR, RANDOM.digest(), RANDOM, WITH_DEATH_RATES.digest(), WITH_DEATH_RATES)::get);

    /** A point, and the runs that it asks for; 0 stands for as many ticks as the time allows. */
    private record Case(Point point, int runs) {}

    private KernelGains() {}

    public static void main(String[] arguments) {
        double seconds = Double.parseDouble(arguments[1]);
        if (arguments[0].equals("auto")) {
            compareAuto(seconds);
        } else {
            compareVariants(seconds);
        }
    }

    private static void compareVariants(double seconds) {
        GraphSpec square = Hypercubic.torus(2, 32);
        Point dense = point("stationary", square, 4, 0).with(Parameter.WARMUP, 50.0);
        Map<String, Point> lattices = new LinkedHashMap<>();
        lattices.put("field = 0.001", dense.with(Parameter.FIELD, 0.001));
        lattices.put("field = 0.3", dense.with(Parameter.FIELD, 0.3));
        lattices.put("dilution = 0.1", dense.on(square.with(Parameter.DILUTION, 0.1)));
        lattices.put("weak sites", dense.on(square.with(Parameter.WEAK_FRACTION, 0.2).with(Parameter.WEAK_RATE, 0.3)));
        lattices.put("open boundary", dense.on(square.with(Parameter.BOUNDARY, Boundary.OPEN)));
        lattices.put("triangular", dense.on(new Planar(PlanarLattice.TRIANGULAR, Parameters.NONE.with(Parameter.SIDE, 32))));
        lattices.put("honeycomb", dense.on(new Planar(PlanarLattice.HONEYCOMB, Parameters.NONE.with(Parameter.SIDE, 23))));
        compare("stationary on the square of 32", dense, lattices, seconds);

        GraphSpec network = Edges.of(RANDOM, Rate.PER_EDGE);
        Point endemic = dense.on(network).with(Parameter.LAMBDA, 0.8);
        Map<String, Point> networks = new LinkedHashMap<>();
        networks.put("field = 0.01", endemic.with(Parameter.FIELD, 0.01));
        networks.put("hubs immune", endemic.on(network.with(Parameter.DILUTION, 0.05).with(Parameter.DILUTE, Dilute.DEGREE)));
        networks.put("death rates", endemic.on(Edges.of(WITH_DEATH_RATES, Rate.PER_EDGE)));
        compare("stationary on a power-law network of 1,000", endemic, networks, seconds);

        Point decay = point("decay", square, 4, 20);
        Map<String, Point> runs = new LinkedHashMap<>();
        runs.put("field = 0.01", decay.with(Parameter.FIELD, 0.01));
        runs.put("lambda-changes", decay.with(Parameter.LAMBDA_CHANGES, List.of(new LambdaChange(10, 0.8))));
        runs.put("start", decay.with(Parameter.START, StartSites.numbered(IntStream.range(0, 512).boxed().toList())));
        compare("decay on the square of 32", decay, runs, seconds);
    }

    private static void compare(String title, Point plain, Map<String, Point> variants, double seconds) {
        // The first run lets Java compile the kernels.
        gain(plain, seconds / 2);
        double ofPlain = gain(plain, seconds);
        System.out.printf(Locale.ROOT, "%s: the lanes gain %.0f times%n", title, ofPlain);
        variants.forEach((name, point) -> {
            gain(point, seconds / 4);
            double gain = gain(point, seconds);
            System.out.printf(Locale.ROOT, "    %-16s %6.0f times, %.2f of that%n", name, gain, gain / ofPlain);
        });
    }

    private static double gain(Point point, double seconds) {
        Case each = new Case(point, 0);
        return cost(each, Kernel.SCALAR, seconds) / cost(each, Kernel.LANES, seconds);
    }

    private static void compareAuto(double seconds) {
        double[] losses = grid().parallelStream().mapToDouble(each -> loss(each, seconds)).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%d points; auto is at most 1.5 times slower than the best at %d, and %.1f times at worst%n",
                losses.length,
                IntStream.range(0, losses.length).filter(index -> losses[index] <= 1.5).count(),
                losses[losses.length - 1]);
    }

    private static List<Case> grid() {
        Parameters network = Parameters.NONE.with(Parameter.SIZE, 4000).with(Parameter.COMPONENT, Component.LARGEST);
        GraphSpec powerLaw = new PowerLaw(network.with(Parameter.EXPONENT, 2.5).with(Parameter.RATE, Rate.PER_EDGE));
        GraphSpec erdosRenyi = new ErdosRenyi(network.with(Parameter.MEAN_DEGREE, 5.0));
        GraphSpec diluted = diluted(32).with(Parameter.COMPONENT, Component.LARGEST);
        GraphSpec star = Edges.of(STAR, Rate.PER_EDGE);
        List<Case> grid = new ArrayList<>();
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
            for (String measure : List.of("lifetime", "decay")) {
                Point point = point(measure, Hypercubic.torus(2, 50), 1.4, 10);
                grid.add(new Case(point.with(Parameter.INITIAL_DENSITY, initial), 0));
            }
        }
        for (double lambda : List.of(0.1, 0.25)) {
            Point outbreak = point("decay", Edges.of(RANDOM, Rate.PER_EDGE), lambda, 15);
            grid.add(new Case(outbreak.with(Parameter.START, StartSites.numbered(List.of(0))), 0));
        }
        for (int runs : List.of(1, 4, 32, 200)) {
            grid.add(new Case(point("decay", Hypercubic.torus(2, 128), 1.64877, 300), runs));
            grid.add(new Case(point("decay", diluted(100).with(Parameter.DRAWS, 2), 2, 300), runs));
            grid.add(new Case(point("lifetime", erdosRenyi.with(Parameter.DRAWS, 2), 1.1, 0), runs));
        }
        return grid;
    }

    private static GraphSpec diluted(int side) {
        return Hypercubic.torus(2, side).with(Parameter.DILUTION, 0.2);
    }

    private static Network starWithChain(int leaves, int chain) {
        int[] ends = IntStream.rangeClosed(1, leaves + chain)
                .flatMap(site -> IntStream.of(site <= leaves + 1 ? 0 : site - 1, site))
                .toArray();
        return Network.fromPairs(1 + leaves + chain, ends, leaves + chain);
    }

    private static void add(List<Case> grid, String measure, GraphSpec graph, double... lambdas) {
        for (double lambda : lambdas) {
            grid.add(new Case(point(measure, graph, lambda, 30), 0));
        }
    }

    /** The warm-up is not timed, and a short one leaves the cost of a unit of time as it is. */
    private static Point point(String measure, GraphSpec graph, double lambda, double lastTime) {
        Point point = new Point("bench", 1, ProcessKind.CP, measure, graph, Parameters.NONE.with(Parameter.LAMBDA, lambda));
        return switch (measure) {
            case "stationary" -> point.with(Parameter.WARMUP, 1000.0);
            case "decay" -> point.with(Parameter.TIMES, List.of(lastTime));
            default -> point;
        };
    }

    private static double loss(Case each, double seconds) {
        double auto = cost(each, Kernel.AUTO, seconds);
        double scalar = cost(each, Kernel.SCALAR, seconds);
        double lanes = cost(each, Kernel.LANES, seconds);
        Point point = each.point();
        System.out.printf(
                Locale.ROOT,
                "%-10s %-14s %-36s %-20s auto costs %6.2f times scalar, %6.2f times lanes%n",
                point.measure(),
                point.graph().kind(),
                point.id(),
                each.runs() == 0 ? "" : "runs " + each.runs() + ", draws " + point.graph().draws(),
                auto / scalar,
                auto / lanes);
        return Math.max(1, auto / Math.min(scalar, lanes));
    }

    private static double cost(Case each, Kernel kernel, double seconds) {
        Point point = each.point().with(Parameter.KERNEL, kernel);
        return each.runs() == 0 ? errorSquaredTimesSeconds(point, seconds) : secondsOfReplica(point, each.runs(), seconds);
    }

    private static double errorSquaredTimesSeconds(Point point, double seconds) {
        Replica replica = finish(Replica.start(point, 0, 1, GRAPHS), 0);
        double start = clock();
        long ticks = 0;
        while (clock() - start < seconds) {
            ticks = Math.max(128, 2 * ticks);
            finish(replica, ticks);
        }
        double spent = clock() - start;
        Ledger ledger = Ledger.empty(1).add(replica.takeBlock().orElseThrow());
        double error = Analysis.of(point, Budget.of(1, ticks), ledger).observables().get(0).estimate().error();
        return error * error * spent;
    }

    /** Or of one draw, which is a replica of one tick. */
    private static double secondsOfReplica(Point point, int runs, double seconds) {
        Parameters given = point.parameters().with(Parameter.RUNS, (double) runs).with(Parameter.REPLICAS, 1);
        Parameters own = Measures.declaration(point).ofPoint(point.graph(), given);
        Point asked = new Point(point.sweep(), point.seed(), point.process(), point.measure(), point.graph(), own);
        double start = clock();
        int replicas = 0;
        while (clock() - start < seconds) {
            finish(Replica.start(asked, replicas++, 1, GRAPHS), point.graph().draws() > 1 ? 1 : runs);
        }
        return (clock() - start) / replicas;
    }

    private static Replica finish(Replica replica, long ticks) {
        while (!replica.reached(ticks)) {
            replica.advance(ticks);
        }
        return replica;
    }

    private static double clock() {
        return 1e-9 * (double) ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
