package plateau.physics.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NetworkStructureTest {
    private static final double[] UNWEIGHTED = {};

    private static Network of(int sites, boolean directed, double[] weights, int... ends) {
        return Network.fromEdges(sites, ends, ends.length / 2, weights, directed);
    }

    private static byte[] bytes(Network network) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        network.write(bytes);
        return bytes.toByteArray();
    }

    @Test
    void aPlainNetworkIsStoredInTheFirstFormatHoweverItWasGiven() throws IOException {
        String pair = "00000001 00000002 00000002 00000000 00000001 00000002 00000001 00000000".replace(" ", "");
        assertThat(HexFormat.of().formatHex(bytes(of(2, false, UNWEIGHTED, 0, 1, 1, 0))))
                .isEqualTo(pair);
        assertThat(HexFormat.of().formatHex(bytes(of(2, true, new double[] {0.5, 1, 0.5}, 0, 1, 1, 0, 0, 1))))
                .isEqualTo(pair);
    }

    @Test
    void repeatedEdgesAddWhateverTheirOrder() {
        Network network = of(3, false, new double[] {0.1, 0.2, 7, 0.3}, 0, 1, 1, 0, 0, 2, 0, 1);
        Network shuffled = of(3, false, new double[] {7, 0.3, 0.2, 0.1}, 2, 0, 0, 1, 0, 1, 0, 1);
        assertThat(network.weight(0, 0)).isEqualTo(0.1 + 0.2 + 0.3).isEqualTo(network.weight(1, 0));
        assertThat(network.strength(2)).isEqualTo(7);
        assertThat(network.edges()).isEqualTo(2);
        assertThat(shuffled.digest()).isEqualTo(network.digest());
    }

    @Test
    void aDirectedNetworkIsStoredTurnedRoundAndCutDown() throws IOException {
        Network network = of(4, true, new double[] {2, 3, 5}, 0, 2, 1, 2, 2, 0);
        Network read = Network.read(new ByteArrayInputStream(bytes(network)));
        assertThat(read.digest()).isEqualTo(network.digest());
        assertThat(read.edges()).isEqualTo(3);
        assertThat(read.degree(3)).isZero();
        assertThat(read.reversed().digest())
                .isEqualTo(of(4, true, new double[] {2, 3, 5}, 2, 0, 2, 1, 0, 2).digest());
        assertThat(read.restrictedTo(new int[] {2, 0}).digest())
                .isEqualTo(of(2, true, new double[] {2, 5}, 1, 0, 0, 1).digest());
    }

    @Test
    void refusesLoopsAndWeightsThatAreNoRates() {
        assertThatIllegalArgumentException().isThrownBy(() -> of(2, true, UNWEIGHTED, 1, 1));
        for (double weight : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatIllegalArgumentException().isThrownBy(() -> of(2, false, new double[] {weight}, 0, 1));
        }
    }

    @Test
    void componentsAgreeWithTheClosureOfTheEdges() {
        Random random = new Random(1);
        int sites = 12;
        for (int trial = 0; trial < 200; trial++) {
            int[] ends = random.ints(random.nextInt(25), 0, sites)
                    .flatMap(site -> IntStream.of(site, (site + 1 + random.nextInt(sites - 1)) % sites))
                    .toArray();
            Network network = of(sites, true, UNWEIGHTED, ends);
            boolean[][] reaches = closure(network);
            boolean[][] joined = closure(of(sites, false, UNWEIGHTED, ends));
            Components strong = Components.strong(network);
            Components weak = Components.weak(network);
            for (int from = 0; from < sites; from++) {
                for (int to = 0; to < sites; to++) {
                    assertThat(strong.of(from) == strong.of(to)).isEqualTo(reaches[from][to] && reaches[to][from]);
                    assertThat(reaches[from][to] && strong.of(from) > strong.of(to))
                            .isFalse();
                    assertThat(weak.of(from) == weak.of(to)).isEqualTo(joined[from][to]);
                }
                assertThat(strong.sites(strong.largest())).hasSizeGreaterThanOrEqualTo(strong.size(strong.of(from)));
            }
        }
    }

    private static boolean[][] closure(Network network) {
        boolean[][] reaches = new boolean[network.sites()][network.sites()];
        for (int site = 0; site < reaches.length; site++) {
            reaches[site][site] = true;
            for (int direction = 0; direction < network.degree(site); direction++) {
                reaches[site][network.neighbour(site, direction)] = true;
            }
        }
        for (int via = 0; via < reaches.length; via++) {
            for (boolean[] row : reaches) {
                for (int to = 0; to < reaches.length; to++) {
                    row[to] |= row[via] && reaches[via][to];
                }
            }
        }
        return reaches;
    }
}
