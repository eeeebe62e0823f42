package plateau.app.network.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import plateau.physics.graph.Network;

class CanonicalOrderTest {
    @Property(seed = "1", tries = 200)
    void treesWithExtraEdgesDoNotDependOnLabels(
            @ForAll @IntRange(min = 2, max = 80) int sites, @ForAll @IntRange(max = 40) int extra, @ForAll long seed) {
        Random random = new Random(seed);
        int[] ends = new int[2 * (sites - 1 + extra)];
        for (int pair = 0; 2 * pair < ends.length; pair++) {
            ends[2 * pair] = pair < sites - 1 ? pair + 1 : 1 + random.nextInt(sites - 1);
            ends[2 * pair + 1] = random.nextInt(ends[2 * pair]);
        }
        assertThat(digest(sites, shuffled(sites, ends, random))).isEqualTo(digest(sites, ends));
    }

    @Property(seed = "2", tries = 40)
    void periodicLatticesDoNotDependOnLabels(
            @ForAll @IntRange(min = 1, max = 3) int dimension,
            @ForAll @IntRange(min = 3, max = 8) int size,
            @ForAll long seed) {
        int sites = (int) Math.pow(size, dimension);
        IntStream.Builder bonds = IntStream.builder();
        for (int site = 0; site < sites; site++) {
            for (int stride = 1; stride < sites; stride *= size) {
                bonds.add(site).add(site / stride % size == size - 1 ? site - (size - 1) * stride : site + stride);
            }
        }
        int[] ends = bonds.build().toArray();
        assertThat(digest(sites, shuffled(sites, ends, new Random(seed)))).isEqualTo(digest(sites, ends));
    }

    /** A ring is regular, so only its weights and directions can tell its sites apart. */
    @Property(seed = "3", tries = 100)
    void weightsAndDirectionsTellSitesApart(
            @ForAll @IntRange(min = 3, max = 30) int sites, @ForAll boolean directed, @ForAll long seed) {
        Random random = new Random(seed);
        int[] ends = IntStream.range(0, sites)
                .flatMap(site -> random.nextBoolean()
                        ? IntStream.of(site, (site + 1) % sites)
                        : IntStream.of((site + 1) % sites, site))
                .toArray();
        double[] weights = random.ints(sites, 1, 3).asDoubleStream().toArray();
        List<String> digests = new ArrayList<>();
        for (int[] labelled : List.of(ends, shuffled(sites, ends, random))) {
            int[] numbers = CanonicalOrder.of(Network.fromEdges(sites, labelled, sites, weights, directed));
            int[] renumbered = IntStream.of(labelled).map(site -> numbers[site]).toArray();
            digests.add(Network.fromEdges(sites, renumbered, sites, weights, directed)
                    .digest());
        }
        assertThat(digests.get(0)).isEqualTo(digests.get(1));
    }

    /** Results depend on the numbering, and a stored campaign refuses a network whose numbering has changed. */
    @Example
    void theNumberingIsPartOfTheStoredFormat() {
        Network network = Network.fromPairs(8, new int[] {0, 1, 0, 2, 0, 3, 1, 2, 3, 4, 4, 5, 4, 6, 6, 7}, 8);
        assertThat(CanonicalOrder.of(network)).containsExactly(6, 2, 3, 4, 7, 0, 5, 1);
    }

    private static int[] shuffled(int sites, int[] ends, Random random) {
        List<Integer> labels = new ArrayList<>(IntStream.range(0, sites).boxed().toList());
        Collections.shuffle(labels, random);
        return IntStream.of(ends).map(labels::get).toArray();
    }

    private static String digest(int sites, int[] ends) {
        int[] numbers = CanonicalOrder.of(Network.fromPairs(sites, ends.clone(), ends.length / 2));
        assertThat(IntStream.of(numbers).sorted().toArray())
                .isEqualTo(IntStream.range(0, sites).toArray());
        return Network.fromPairs(
                        sites, IntStream.of(ends).map(site -> numbers[site]).toArray(), ends.length / 2)
                .digest();
    }

    @Example
    void theKeysThatBreakTiesArePartOfTheStoredFormat() {
        assertThat(LabelKeys.keyOfName("n10"))
                .isEqualTo(LabelKeys.keyOfName("n2") + 8)
                .isEqualTo(-3125144552360069894L);
    }
}
