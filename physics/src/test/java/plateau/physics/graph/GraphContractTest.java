package plateau.physics.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static plateau.physics.Simulation.GRAPHS;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import plateau.physics.Simulation;
import plateau.physics.plan.Complete;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Planar;
import plateau.physics.plan.Point;
import plateau.physics.plan.RandomRegular;
import plateau.physics.plan.Tree;
import plateau.physics.random.RandomStream;

class GraphContractTest {
    private static Point on(GraphSpec graph) {
        return Simulation.ccp(graph, 1);
    }

    private static int[] neighbours(FiniteGraph graph, int site) {
        return IntStream.range(0, graph.degree(site))
                .map(direction -> graph.neighbour(site, direction))
                .toArray();
    }

    private static long bonds(FiniteGraph graph, int from, int to) {
        return IntStream.of(neighbours(graph, from)).filter(site -> site == to).count();
    }

    private static GraphSpec planar(PlanarLattice lattice, int side) {
        return new Planar(lattice, Parameters.NONE.with(Parameter.SIDE, side));
    }

    static Stream<GraphSpec> finiteGraphs() {
        return Stream.of(
                Hypercubic.torus(1, 2),
                Hypercubic.torus(3, 2),
                Hypercubic.torus(4, 3),
                planar(PlanarLattice.TRIANGULAR, 2),
                planar(PlanarLattice.TRIANGULAR, 5),
                planar(PlanarLattice.HONEYCOMB, 2),
                planar(PlanarLattice.HONEYCOMB, 5),
                new Complete(2),
                new Complete(9),
                new RandomRegular(3, 100),
                new RandomRegular(40, 90));
    }

    @ParameterizedTest
    @MethodSource("finiteGraphs")
    void isRegularAndUndirectedWithoutLoops(GraphSpec spec) {
        FiniteGraph graph = GRAPHS.finite(on(spec));
        assertThat(graph.sites()).isEqualTo(spec.sites().orElseThrow());
        for (int site = 0; site < graph.sites(); site++) {
            assertThat(neighbours(graph, site))
                    .hasSize(spec.degree().orElseThrow())
                    .doesNotContain(site);
            for (int other : neighbours(graph, site)) {
                assertThat(bonds(graph, other, site)).isEqualTo(bonds(graph, site, other));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1073741824", "1,1073741789", "2,32767", "3,7", "10,6", "18,3", "30,2"})
    void torusStepsLikeCoordinates(int dimension, int size) {
        FiniteGraph torus = new Torus(dimension, size);
        RandomStream random = RandomStream.named("torus");
        int last = torus.sites() - 1;
        IntStream corners = IntStream.of(0, 1, size - 1, last - size + 1, last - 1, last);
        IntStream.concat(corners, IntStream.generate(() -> random.below(last)).limit(300))
                .forEach(site -> {
                    long stride = 1;
                    for (int axis = 0; axis < dimension; axis++, stride *= size) {
                        long x = site / stride % size;
                        assertThat(torus.neighbour(site, 2 * axis)).isEqualTo(site + ((x + 1) % size - x) * stride);
                        assertThat(torus.neighbour(site, 2 * axis + 1))
                                .isEqualTo(site + ((x + size - 1) % size - x) * stride);
                    }
                });
    }

    @Test
    void everySmallRandomRegularGraphIsSimpleAndConnected() {
        for (int size = 3; size <= 24; size++) {
            for (int degree = 2; degree < size; degree += 1 + size % 2) {
                Network graph = RandomRegularGraph.draw(degree, size, RandomStream.named("small"));
                // A table merges double bonds, so none may be missing.
                assertThat(graph.edges()).isEqualTo(size * degree / 2);
                assertThat(IntStream.range(0, size).map(graph::degree)).containsOnly(degree);
                assertThat(graph.components()).isEqualTo(1);
            }
        }
    }

    @Test
    @Tag("statistical")
    void randomRegularGraphsHaveTheTrianglesOfTheUniformLaw() {
        // Poisson with mean (z − 1)³/6 = 4.5 (Bollobás), so the mean of 400 graphs has an error of 0.106.
        RandomStream random = RandomStream.named("triangles");
        double triangles = 0;
        for (int draw = 0; draw < 400; draw++) {
            Network graph = RandomRegularGraph.draw(4, 200, random);
            for (int site = 0; site < graph.sites(); site++) {
                for (int first : neighbours(graph, site)) {
                    for (int second : neighbours(graph, first)) {
                        triangles += (double) bonds(graph, second, site) / 6 / 400;
                    }
                }
            }
        }
        assertThat(triangles).isBetween(4.5 - 4 * 0.106, 4.5 + 4 * 0.106);
    }

    @Test
    void walkersShareOneTableThatDependsOnTheSeed() {
        Point point = on(new RandomRegular(3, 50));
        Network graph = (Network) GRAPHS.finite(point);
        assertThat(GRAPHS.finite(point)).isSameAs(graph);
        assertThat(((Network) new Graphs(digest -> graph).finite(point)).digest())
                .isEqualTo(graph.digest());
        assertThat(((Network) GRAPHS.finite(Simulation.seeded(point, 2))).digest())
                .isNotEqualTo(graph.digest());
    }

    private static int sitesWithin(GraphSpec spec, int radius) {
        KeyedGraph graph = GRAPHS.keyed(on(spec));
        Set<Long> ball = new HashSet<>(Set.of(0L));
        for (int step = 0; step < radius; step++) {
            for (long site : Set.copyOf(ball)) {
                IntStream.range(0, graph.degree()).forEach(direction -> ball.add(graph.neighbour(site, direction)));
            }
        }
        return ball.size();
    }

    @Test
    void unboundedGraphsHaveTheRightNumberOfSitesWithinADistance() {
        assertThat(sitesWithin(Hypercubic.unbounded(1), 50)).isEqualTo(101);
        assertThat(sitesWithin(Hypercubic.unbounded(2), 20)).isEqualTo(2 * 20 * 21 + 1);
        assertThat(sitesWithin(Hypercubic.unbounded(128), 2)).isEqualTo(2 * 128 * 129 + 1);
        assertThat(sitesWithin(new Tree(3), 13)).isEqualTo(3 * (1 << 13) - 2);
        assertThat(sitesWithin(new Tree(81), 2)).isEqualTo(1 + 81 + 81 * 80);
    }

    @Test
    void aNetworkDependsOnItsBondsAlone() throws IOException {
        Network network = Simulation.network(5, 0, 1, 1, 2, 3, 4);
        assertThat(network.components()).isEqualTo(2);
        assertThat(Simulation.network(5, 4, 3, 2, 1, 1, 2, 1, 0, 0, 1).digest()).isEqualTo(network.digest());
        assertThat(Simulation.network(5, 0, 1, 0, 2, 3, 4).digest()).isNotEqualTo(network.digest());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        network.write(bytes);
        assertThat(neighbours(Network.read(new ByteArrayInputStream(bytes.toByteArray())), 1))
                .containsExactly(0, 2);
    }

    @Test
    void impossibleGraphsAreRefused() {
        assertRefused(Hypercubic.torus(1, 1), "own neighbour");
        assertRefused(Hypercubic.torus(40, 8), "1.3E+36 sites");
        assertRefused(new RandomRegular(3, 7), "odd");
        assertRefused(new RandomRegular(8, 8), "at least 9");
        assertRefused(new Tree(1), "degree = 1 is too small");
    }

    private static void assertRefused(GraphSpec graph, String cause) {
        assertThatThrownBy(() -> on(graph).check())
                .isInstanceOf(InvalidPointException.class)
                .hasMessageContaining(cause);
    }
}
