package plateau.physics.replica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plateau.physics.Simulation.GRAPHS;
import static plateau.physics.Simulation.ccp;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.lambda;
import static plateau.physics.plan.Parameter.ACTIVITY;
import static plateau.physics.plan.Parameter.COMPONENT;
import static plateau.physics.plan.Parameter.DILUTION;
import static plateau.physics.plan.Parameter.DRAWS;
import static plateau.physics.plan.Parameter.EXPONENT;
import static plateau.physics.plan.Parameter.MAX_DEGREE;
import static plateau.physics.plan.Parameter.MEAN_DEGREE;
import static plateau.physics.plan.Parameter.MIN_DEGREE;
import static plateau.physics.plan.Parameter.RATE;
import static plateau.physics.plan.Parameter.REPLICAS;
import static plateau.physics.plan.Parameter.RUNS;
import static plateau.physics.plan.Parameter.SIZE;
import static plateau.physics.plan.Parameter.TIME;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import plateau.physics.ParametersBuilder;
import plateau.physics.Simulation;
import plateau.physics.graph.Boundary;
import plateau.physics.graph.Network;
import plateau.physics.graph.PlanarLattice;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Complete;
import plateau.physics.plan.Component;
import plateau.physics.plan.Dilute;
import plateau.physics.plan.ErdosRenyi;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.LambdaChange;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Planar;
import plateau.physics.plan.Point;
import plateau.physics.plan.PowerLaw;
import plateau.physics.plan.RandomRegular;
import plateau.physics.plan.Rate;
import plateau.physics.plan.StartSites;
import plateau.physics.plan.Tree;
import plateau.physics.random.RandomStream;
import plateau.physics.result.Estimate;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;

/**
 * Every kernel version keeps its random path and its checkpoint bytes, or stored campaigns could not go on. Each line of
 * {@code kernel-versions.txt} was computed by the commit that brought its version, and never changes once released.
 */
class KernelVersionsTest {
    private static final int TICKS = 70;

    /** A tick of tails is costly, so only these points take as many as the others. */
    private static final String LONG_TAILS = "tails-(square|complete|random|per-site|per-edge)";

    private static final Map<String, Point> POINTS = points();

    /** Each line names a kernel version and a point, then the hashes of a checkpoint, the path, the values and their errors. */
    static Stream<String> lines() throws IOException {
        try (InputStream in = KernelVersionsTest.class.getResourceAsStream("/simulation/kernel-versions.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines();
        }
    }

    /** They keep their default warm-ups, which are part of a version. */
    static Map<String, Point> points() {
        Network kite = Simulation.network(7, 0, 1, 0, 2, 0, 3, 0, 4, 1, 2, 4, 5, 5, 6);
        Map<String, GraphSpec> graphs = new LinkedHashMap<>();
        graphs.put("square", Hypercubic.torus(2, 4));
        graphs.put("complete", new Complete(12));
        graphs.put("random", new RandomRegular(3, 14));
        graphs.put("per-site", Simulation.edges(kite, Rate.PER_SITE));
        graphs.put("per-edge", Simulation.edges(kite, Rate.PER_EDGE));
        List<Double> times = List.of(0.0, 0.5, 2.0, 20.0);
        Map<String, Point> points = new LinkedHashMap<>();
        graphs.forEach((name, graph) -> {
            points.put("stationary-" + name, cp("stationary", graph, lambda(1.5).initialDensity(0.5)));
            points.put(
                    "decay-" + name,
                    cp("decay", graph, lambda(1.5).initialDensity(0.3).times(times)));
            points.put("lifetime-" + name, cp("lifetime", graph, lambda(1.5).cap(20)));
            points.put("tails-" + name, cp("tails", graph, lambda(1.5)));
            points.put("spreading-" + name, Simulation.spreading(graph, 1.5, times));
        });
        points.put("stationary-dense", cp("stationary", Hypercubic.torus(3, 5), lambda(4)));
        points.put(
                "stationary-large",
                cp("stationary", Hypercubic.torus(2, 80), lambda(5).warmup(2)));
        points.put("stationary-critical", cp("stationary", Hypercubic.torus(1, 140), lambda(3.3)));
        points.put(
                "decay-wide", cp("decay", Hypercubic.torus(1, 2000), lambda(3.3).times(times)));
        points.put(
                "stationary-network-scalar",
                cp("stationary", graphs.get("per-edge"), lambda(1.5).kernel(Kernel.SCALAR)));
        points.put(
                "stationary-square-scalar",
                cp("stationary", graphs.get("square"), lambda(1.5).kernel(Kernel.SCALAR)));
        points.put(
                "decay-network-lanes",
                cp("decay", graphs.get("per-edge"), lambda(1.5).times(times).kernel(Kernel.LANES)));
        points.put("spreading-plane", Simulation.spreading(Hypercubic.unbounded(2), 1.7, times));
        points.put("spreading-line", Simulation.spreading(Hypercubic.unbounded(1), 3.3, times));
        points.put("spreading-tree", Simulation.spreading(new Tree(3), 1.7, times));
        points.put("ccp-line", ccp(Hypercubic.unbounded(1), 8));
        points.put("ccp-space", ccp(Hypercubic.unbounded(3), 20));
        points.put("ccp-square", ccp(graphs.get("square"), 5));
        points.put("ccp-lattice", ccp(Hypercubic.unbounded(5), 20));
        points.put("ccp-tree", ccp(new Tree(4), 20));
        points.put("ccp-random", ccp(graphs.get("random"), 5));
        addIrregularPoints(points, times);
        addDraws(points, times);
        addVariants(points, graphs, times);
        addModelKeys(points, graphs, times);
        return points;
    }

    /** Each measure with each kernel, on each kind of irregular graph. */
    private static void addIrregularPoints(Map<String, Point> points, List<Double> times) {
        int[] ends = {0, 1, 0, 2, 0, 3, 0, 4, 1, 2, 4, 5, 5, 6, 2, 0, 6, 0};
        double[] weights = {1, 0.5, 2, 0.25, 12, 1, 0.05, 3, 1};
        Map<String, GraphSpec> graphs = randomGraphs();
        for (Rate rate : Rate.values()) {
            String suffix = rate == Rate.PER_SITE ? "-per-site" : "-per-edge";
            graphs.put("weighted" + suffix, Simulation.edges(Network.fromEdges(7, ends, 7, weights, false), rate));
            graphs.put("directed" + suffix, Simulation.edges(Network.fromEdges(7, ends, 9, new double[0], true), rate));
            graphs.put(
                    "weighted-directed" + suffix, Simulation.edges(Network.fromEdges(7, ends, 9, weights, true), rate));
        }
        graphs.forEach((name, graph) -> {
            double lambda = graph.rate() == Rate.PER_EDGE ? 0.8 : 2;
            for (Kernel kernel : Kernel.values()) {
                String suffix = name + "-" + kernel.name().toLowerCase(Locale.ROOT);
                points.put(
                        "stationary-" + suffix,
                        cp("stationary", graph, lambda(lambda).kernel(kernel)));
                points.put(
                        "decay-" + suffix,
                        cp("decay", graph, lambda(lambda).times(times).kernel(kernel)));
                points.put(
                        "lifetime-" + suffix,
                        cp("lifetime", graph, lambda(lambda).cap(20).kernel(kernel)));
            }
            points.put(
                    "activity-" + name,
                    cp("stationary", graph, lambda(lambda).warmup(20).with(ACTIVITY, true)));
            points.put("tails-" + name, cp("tails", graph, lambda(lambda).warmup(2)));
            points.put("spreading-" + name, Simulation.spreading(graph, lambda, times));
        });
    }

    private static Map<String, GraphSpec> randomGraphs() {
        GraphSpec diluted = Hypercubic.torus(2, 4).with(DILUTION, 0.25);
        GraphSpec erdosRenyi =
                new ErdosRenyi(Parameters.NONE.with(MEAN_DEGREE, 2.5).with(SIZE, 16));
        GraphSpec powerLaw = new PowerLaw(Parameters.NONE
                .with(EXPONENT, 2.5)
                .with(MIN_DEGREE, 2)
                .with(MAX_DEGREE, 8)
                .with(SIZE, 20));
        Map<String, GraphSpec> graphs = new LinkedHashMap<>();
        graphs.put("diluted", diluted);
        graphs.put("erdos-renyi-per-site", erdosRenyi.with(COMPONENT, Component.LARGEST));
        graphs.put("erdos-renyi-per-edge", erdosRenyi.with(RATE, Rate.PER_EDGE));
        graphs.put("power-law-per-site", powerLaw);
        graphs.put("power-law-per-edge", powerLaw.with(RATE, Rate.PER_EDGE));
        return graphs;
    }

    private static void addDraws(Map<String, Point> points, List<Double> times) {
        Map<String, GraphSpec> graphs = randomGraphs();
        graphs.put("random", new RandomRegular(3, 14));
        graphs.put("emptied", Hypercubic.torus(1, 3).with(DILUTION, 0.8));
        graphs.forEach((name, one) -> {
            GraphSpec graph = one.with(DRAWS, 4);
            Supplier<ParametersBuilder> common =
                    () -> lambda(graph.rate() == Rate.PER_EDGE ? 0.8 : 2).with(REPLICAS, 2);
            points.put(
                    "stationary-draws-" + name,
                    cp("stationary", graph, common.get().warmup(20).with(TIME, 200.0)));
            points.put(
                    "decay-draws-" + name,
                    cp("decay", graph, common.get().times(times).with(RUNS, 20.0)));
            points.put(
                    "lifetime-draws-" + name,
                    cp("lifetime", graph, common.get().cap(20).with(RUNS, 20.0)));
        });
        GraphSpec diluted =
                graphs.get("diluted").with(COMPONENT, Component.LARGEST).with(DRAWS, 4);
        Supplier<ParametersBuilder> brief =
                () -> lambda(2).with(REPLICAS, 1).warmup(2).with(TIME, 10.0);
        points.put("activity-draws", cp("stationary", diluted, brief.get().with(ACTIVITY, true)));
        points.put(
                "stationary-draws-lanes", cp("stationary", diluted, brief.get().kernel(Kernel.LANES)));
        points.put("tails-draws", cp("tails", diluted, brief.get()));
        points.put(
                "spreading-draws",
                cp("spreading", diluted, lambda(2).times(times).with(RUNS, 20.0)));
        points.put(
                "decay-draws-one-run",
                cp("decay", diluted, lambda(2).times(times).with(REPLICAS, 1).with(RUNS, 1.0)));
        points.put(
                "ccp-draws",
                ccp(
                        graphs.get("random").with(DRAWS, 4),
                        new ParametersBuilder().particles(5).with(TIME, 50.0)));
    }

    /** A field, changes of λ, given sites, disorder, rates of death, and the other lattices. */
    private static void addModelKeys(Map<String, Point> points, Map<String, GraphSpec> plain, List<Double> times) {
        Network kite = Simulation.network(7, 0, 1, 0, 2, 0, 3, 0, 4, 1, 2, 4, 5, 5, 6)
                .withDeathRates(new double[] {2, 1, 0.5, 1, 1, 3, 1});
        Map<String, GraphSpec> graphs = new LinkedHashMap<>();
        graphs.put("honeycomb", new Planar(PlanarLattice.HONEYCOMB, Parameters.NONE.with(Parameter.SIDE, 3)));
        graphs.put(
                "open-weak",
                Hypercubic.torus(2, 4)
                        .with(Parameter.BOUNDARY, Boundary.OPEN)
                        .with(Parameter.WEAK_FRACTION, 0.3)
                        .with(Parameter.WEAK_RATE, 0.5));
        graphs.put("immunised", plain.get("per-site").with(DILUTION, 0.2).with(Parameter.DILUTE, Dilute.DEGREE));
        graphs.put("death-rates", Simulation.edges(kite, Rate.PER_EDGE));
        List<LambdaChange> changes = List.of(new LambdaChange(1, 0.5), new LambdaChange(3, 2));
        graphs.forEach((name, graph) -> {
            for (Kernel kernel : Kernel.values()) {
                Supplier<ParametersBuilder> common = () -> lambda(2).kernel(kernel);
                String suffix = name + "-" + kernel.label();
                points.put(
                        "field-" + suffix, cp("stationary", graph, common.get().with(Parameter.FIELD, 0.1)));
                points.put(
                        "quench-" + suffix,
                        cp(
                                "decay",
                                graph,
                                common.get()
                                        .times(times)
                                        .with(Parameter.FIELD, 0.1)
                                        .with(Parameter.LAMBDA_CHANGES, changes)));
                points.put(
                        "outbreak-" + suffix,
                        cp(
                                "spreading",
                                graph,
                                common.get().times(times).with(Parameter.START, StartSites.numbered(List.of(5)))));
            }
            points.put("tails-" + name, cp("tails", graph, lambda(2).warmup(2)));
        });
        for (PlanarLattice lattice : PlanarLattice.values()) {
            GraphSpec unbounded = new Planar(lattice, Parameters.NONE);
            points.put("spreading-" + unbounded.kind(), Simulation.spreading(unbounded, 1.7, times));
            points.put("ccp-" + unbounded.kind(), ccp(unbounded, 12));
        }
    }

    /** The branches that only a key, a size or an extreme rate reaches. */
    private static void addVariants(Map<String, Point> points, Map<String, GraphSpec> graphs, List<Double> times) {
        for (String name : List.of("square", "complete", "random", "per-site", "per-edge")) {
            GraphSpec graph = graphs.get(name);
            points.put(
                    "decay-" + name + "-scalar",
                    cp("decay", graph, lambda(1.5).times(times).kernel(Kernel.SCALAR)));
            points.put(
                    "lifetime-" + name + "-scalar",
                    cp("lifetime", graph, lambda(1.5).cap(20).kernel(Kernel.SCALAR)));
            points.put("activity-" + name, cp("stationary", graph, lambda(1.5).with(ACTIVITY, true)));
            points.put(
                    "activity-" + name + "-scalar",
                    cp("stationary", graph, lambda(1.5).with(ACTIVITY, true).kernel(Kernel.SCALAR)));
        }
        GraphSpec sparse = new ErdosRenyi(Parameters.NONE.with(MEAN_DEGREE, 3.0).with(SIZE, 3000));
        points.put("stationary-sparse", cp("stationary", sparse, lambda(0.3).warmup(20)));
        points.put(
                "decay-sparse",
                cp("decay", sparse, lambda(0.3).initialDensity(0.002).times(times)));
        points.put("lifetime-sparse", cp("lifetime", sparse, lambda(0.3).initialDensity(0.002)));
        points.put("stationary-network-dense", cp("stationary", sparse.with(SIZE, 200), lambda(4)));
        points.put("stationary-subcritical", cp("stationary", Hypercubic.torus(2, 40), lambda(1)));
        points.put("stationary-doubled-bonds", cp("stationary", Hypercubic.torus(3, 2), lambda(2)));
        GraphSpec heavy = Simulation.edges(
                Network.fromEdges(4, new int[] {0, 1, 1, 2, 2, 3}, 3, new double[] {30, 1, 2}, false), Rate.PER_SITE);
        points.put("stationary-fast-edges", cp("stationary", heavy, lambda(12).kernel(Kernel.SCALAR)));
        points.put(
                "spreading-line-scalar",
                cp(
                        "spreading",
                        Hypercubic.unbounded(1),
                        lambda(3.3).times(times).kernel(Kernel.SCALAR)));
        points.put("spreading-space", Simulation.spreading(Hypercubic.unbounded(3), 1.4, times));
        points.put("spreading-lattice", Simulation.spreading(Hypercubic.unbounded(5), 1.3, times));
        points.put(
                "spreading-capped",
                cp("spreading", Hypercubic.unbounded(2), lambda(3).times(times).maxPopulation(30)));
        points.put(
                "snapshots-line",
                cp("snapshots", Hypercubic.torus(1, 40), lambda(3).initialDensity(0.05)));
        points.put(
                "correlations-square",
                cp("stationary", graphs.get("square"), lambda(1.5).with(Parameter.CORRELATIONS, true)));
        points.put("ccp-plane", ccp(Hypercubic.unbounded(2), 12));
        points.put("ccp-complete", ccp(graphs.get("complete"), 5));
    }

    /** A draw is a replica of one tick. The errors of draws and of single sites are left out: they may improve. */
    static String line(String name, Point point) throws IOException {
        boolean draws = point.graph().draws() > 1;
        int ticks = draws ? 1 : point.measure().equals("tails") && !name.matches(LONG_TAILS) ? 4 : TICKS;
        Replica replica = Simulation.finish(Replica.start(point, 1, 2, GRAPHS), ticks);
        Block block = replica.takeBlock().orElseThrow();
        replica.advance(ticks + 1, draws ? 500 : 3);
        ByteArrayOutputStream checkpoint = new ByteArrayOutputStream();
        replica.save(checkpoint);
        PointResult result = draws
                ? Simulation.run(point, point.graph().draws(), 1)
                : Analysis.of(point, Budget.of(2, ticks), Ledger.empty(2).add(block));
        return String.join(
                " ",
                Measures.of(point).kernel(),
                name,
                hash(checkpoint.toByteArray()),
                hash(block.toBytes()),
                hash(Stream.concat(estimates(result), result.activities().stream())
                        .map(Estimate::value)),
                draws ? "-" : hash(estimates(result).map(Estimate::error)));
    }

    private static Stream<Estimate> estimates(PointResult result) {
        return result.observables().stream().map(Observable::estimate);
    }

    /** To nine digits, so that a sum may be taken in another order. */
    private static String hash(Stream<Double> numbers) {
        return hash(numbers.map(number -> String.format(Locale.ROOT, "%.8e", number))
                .collect(Collectors.joining(" "))
                .getBytes(StandardCharsets.UTF_8));
    }

    private static String hash(byte[] bytes) {
        return HexFormat.of().formatHex(RandomStream.sha256().digest(bytes), 0, 8);
    }

    static Stream<String> firstLineOfEachVersion() throws IOException {
        Set<String> seen = new HashSet<>();
        return lines().filter(line -> seen.add(line.substring(0, line.indexOf(' '))));
    }

    @ParameterizedTest
    @MethodSource("firstLineOfEachVersion")
    void aVersionKeepsItsPathAndItsCheckpoint(String expected) throws IOException {
        assertPinned(expected);
    }

    @Tag("statistical")
    @ParameterizedTest
    @MethodSource("lines")
    void soDoesItOnEveryPoint(String expected) throws IOException {
        assertPinned(expected);
    }

    private static void assertPinned(String expected) throws IOException {
        String[] words = expected.split(" ", -1);

        assertThat(line(words[1], POINTS.get(words[1]).pinnedTo(words[0]))).isEqualTo(expected);
    }

    /** The failure shows the lines to add for a new version. */
    @Test
    void everyVersionThatANewPointTakesHasALine() throws IOException {
        List<String> known = lines().toList();
        StringBuilder missing = new StringBuilder();
        for (Map.Entry<String, Point> each : POINTS.entrySet()) {
            String start = Measures.of(each.getValue()).kernel() + " " + each.getKey() + " ";
            if (known.stream().noneMatch(line -> line.startsWith(start))) {
                missing.append(line(each.getKey(), each.getValue())).append('\n');
            }
        }
        assertThat(missing.toString()).isEmpty();
    }

    @Test
    void aPinnedPointIgnoresWhatAutoWouldChoose() {
        Point dense = Simulation.stationary(Hypercubic.torus(3, 5), 4, Kernel.AUTO);

        assertThat(Measures.of(dense).kernel()).startsWith("stationary-lanes/");
        assertThat(Measures.of(dense.pinnedTo("stationary-scalar/1")).kernel()).isEqualTo("stationary-scalar/1");
    }

    @Test
    void aVersionFromALaterReleaseIsRefused() {
        Point point = POINTS.get("stationary-square").pinnedTo("stationary-scalar/99");

        assertThatThrownBy(() -> Measures.of(point))
                .isInstanceOf(InvalidPointException.class)
                .hasMessageContaining("stationary-scalar/99");
    }
}
