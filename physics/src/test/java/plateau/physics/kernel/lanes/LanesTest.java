package plateau.physics.kernel.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.physics.Simulation;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.plan.Hypercubic;
import plateau.physics.random.RandomStream;

class LanesTest {
    @ParameterizedTest
    @CsvSource({"2,1", "7,4", "8,1", "255,4", "256,1", "70001,1", "600,8"})
    void countsTheParticlesAndPairsOfEachCopy(int size, int words) {
        FiniteGraph ring = Simulation.GRAPHS.finite(Simulation.ccp(Hypercubic.torus(1, size), 1));
        RandomStream random = RandomStream.named("count");
        Lanes lanes = new Lanes(ring.sites(), RegularSteps.of(ring, Rates.plain(2), random), words, random);
        int[] expected = IntStream.range(0, lanes.copies())
                .map(copy -> copy * size / (lanes.copies() - 1))
                .toArray();
        long pairs = 0;
        for (int copy = 0; copy < expected.length; copy++) {
            for (int site = 0; site < expected[copy]; site++) {
                lanes.add(copy, site);
            }
            pairs += expected[copy] == size ? size : Math.max(0, expected[copy] - 1);
        }
        int[] counted = new int[lanes.copies()];
        lanes.count(counted);
        assertThat(counted).isEqualTo(expected);
        assertThat(lanes.countPairs(ring, 0)).isEqualTo(pairs);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 1, 2, 3.297848, 100})
    void deathMasksHaveTheRightMeanNumberOfBits(double lambda) {
        DeathMasks masks = new DeathMasks(Rates.plain(lambda), Lanes.WIDEST);
        int draws = 1 << 16;
        double bits = 0;
        // Evenly spaced values of the top bits give the odds to 1/draws.
        for (long draw = 0; draw < draws; draw++) {
            bits += Long.bitCount(masks.table[masks.choose(draw << 48 | draw) + Lanes.WIDE - 1]);
        }
        assertThat(bits / draws).isCloseTo(64 / (1 + lambda), within(1.0 / draws));
    }
}
