package plateau.physics.kernel.conserved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.physics.codec.Resumable;
import plateau.physics.graph.KeyedLattice;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.kernel.unbounded.LatticeProcess;
import plateau.physics.random.RandomStream;

/** The tables and boxes that hold the unbounded lattice leave no trace in a process. */
class LatticeKernelsTest {
    @ParameterizedTest
    @CsvSource({"1, 8", "2, 3", "3, 2"})
    void aCrowdedTableGivesTheSameRuns(int dimension, double lambda) {
        LatticeProcess crowded = new LatticeProcess(dimension, Rates.plain(lambda), 0, 1, RandomStream.named("runs"));
        LatticeProcess sparse =
                new LatticeProcess(dimension, Rates.plain(lambda), 1000, 100_000, RandomStream.named("runs"));
        int largest = 0;
        for (int run = 0; run < 12; run++) {
            for (LatticeProcess process : new LatticeProcess[] {crowded, sparse}) {
                process.seed();
                process.startExactClock();
                process.evolve(100, 1000, new Effort(Long.MAX_VALUE));
            }
            assertThat(crowded.count()).isEqualTo(sparse.count());
            assertThat(crowded.squaredRadii()).isEqualTo(sparse.squaredRadii());
            largest = Math.max(largest, crowded.count());
        }
        assertThat(largest)
                .as("more particles than the smallest table has cells")
                .isGreaterThan(256);
    }

    private static ConservedLatticeProcess conserved(int dimension, int particles, int mostBits, RandomStream random) {
        return new ConservedLatticeProcess(
                new KeyedLattice(dimension, RandomStream.named("keys")), particles, mostBits, random);
    }

    /** The cluster drifts through many times the side of the small box. */
    @ParameterizedTest
    @CsvSource({"1, 7", "2, 12", "3, 18"})
    void theWallsOfTheBoxChangeNoAttempt(int dimension, int bits) {
        ConservedLatticeProcess small = conserved(dimension, 4, bits, RandomStream.named("walls"));
        ConservedLatticeProcess large = conserved(dimension, 4, LatticeBox.MOST_BITS, RandomStream.named("walls"));
        for (int stretch = 0; stretch < 1000; stretch++) {
            assertThat(small.attempt(1000)).isEqualTo(large.attempt(1000));
        }
        assertThat(small.hasLeftBox()).isFalse();
    }

    @Test
    void aClusterThatOutgrowsTheBoxGoesOn() throws IOException {
        RandomStream random = RandomStream.named("outgrown");
        ConservedLatticeProcess process = conserved(2, 60, 8, random);
        process.attempt(100_000);
        assertThat(process.hasLeftBox()).isTrue();

        RandomStream copiedRandom = RandomStream.named("copy");
        ConservedLatticeProcess copy = conserved(2, 60, LatticeBox.MOST_BITS, copiedRandom);
        copy(process, copy);
        copy(random, copiedRandom);
        assertThat(copy.attempt(10_000)).isEqualTo(process.attempt(10_000));
    }

    /** A block of 5 × 5 has 40 bonds, which block 80 of its 100 choices; 4,000 trials know that share to 0.0063. */
    @Test
    void theHandOverKeepsTheCluster() {
        RandomStream random = RandomStream.named("hand over");
        long rejections = 0;
        for (int trial = 0; trial < 4000; trial++) {
            ConservedLatticeProcess process = conserved(2, 25, 6, random);
            assertThat(process.hasLeftBox()).isTrue();
            rejections += process.attempt(1).rejections();
        }
        assertThat((double) rejections / 4000).isCloseTo(0.8, within(0.025));
    }

    private static void copy(Resumable from, Resumable to) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        from.save(new DataOutputStream(bytes));
        to.restore(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
    }
}
