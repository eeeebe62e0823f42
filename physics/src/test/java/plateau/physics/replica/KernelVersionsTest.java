package plateau.physics.replica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plateau.physics.Simulation.GRAPHS;
import static plateau.physics.Simulation.ccp;
import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.lambda;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import plateau.physics.Simulation;
import plateau.physics.graph.Network;
import plateau.physics.measure.Measures;
import plateau.physics.plan.Complete;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Point;
import plateau.physics.plan.RandomRegular;
import plateau.physics.plan.Rate;
import plateau.physics.plan.Tree;
import plateau.physics.random.RandomStream;

/**
 * Every kernel version keeps its random path and its checkpoint bytes, or stored campaigns could not go on. Each line of
 * {@code kernel-versions.txt} was computed by the commit that brought its version, and never changes once released.
 */
class KernelVersionsTest {
    private static final int TICKS = 70;
    private static final Map<String, Point> POINTS = points();

    /** Each line names a kernel version and a point, then the hashes of a checkpoint and of the path. */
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
        return points;
    }

    static String line(String name, Point point) throws IOException {
        Replica replica = Simulation.finish(Replica.start(point, 1, 2, GRAPHS), TICKS);
        byte[] path = replica.takeBlock().orElseThrow().toBytes();
        replica.advance(TICKS + 1, 3);
        ByteArrayOutputStream checkpoint = new ByteArrayOutputStream();
        replica.save(checkpoint);
        return String.join(" ", Measures.of(point).kernel(), name, hash(checkpoint.toByteArray()), hash(path));
    }

    private static String hash(byte[] bytes) {
        return HexFormat.of().formatHex(RandomStream.sha256().digest(bytes), 0, 8);
    }

    @ParameterizedTest
    @MethodSource("lines")
    void aVersionKeepsItsPathAndItsCheckpoint(String expected) throws IOException {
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
