package plateau.physics.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import plateau.physics.codec.Binary;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.plan.Rate;
import plateau.physics.random.RandomStream;

/**
 * Many independent copies of the contact process on a small graph, at one bit a site, so that they are cheap to clone.
 *
 * <p>A step draws one of all deaths and births that the graph allows, in proportion to its rate, and applies it if it
 * can. That chain has the same quasi-stationary law as continuous time.
 */
public final class PackedCopies {
    /** Copies take their steps in turn within a group this large, so that no step waits for the one before. */
    private static final int GROUP = 64;

    private final FiniteGraph graph;
    private final int sites;
    private final int words;
    private final RandomStream random;
    private final long diesBelow;

    /** With a rate per bond, each site once for each of its bonds; otherwise empty. */
    private final int[] spreaders;

    private long[] state;
    private long[] selected;

    public PackedCopies(FiniteGraph graph, double lambda, Rate rate, int capacity, RandomStream random) {
        this.graph = graph;
        this.random = random;
        sites = graph.sites();
        words = (sites + Long.SIZE - 1) / Long.SIZE;
        spreaders = rate == Rate.PER_EDGE ? bondEnds(graph) : new int[0];
        double births = lambda * (spreaders.length == 0 ? sites : spreaders.length);
        diesBelow = Math.round(0x1p32 * sites / (sites + births));
        state = new long[capacity * words];
        selected = new long[capacity * words];
    }

    private static int[] bondEnds(FiniteGraph graph) {
        return IntStream.range(0, graph.sites())
                .flatMap(site -> IntStream.range(0, graph.degree(site)).map(bond -> site))
                .toArray();
    }

    /** Takes so many steps in each of the first copies. */
    void step(int copies, int steps) {
        for (int first = 0; first < copies; first += GROUP) {
            int end = Math.min(copies, first + GROUP) * words;
            for (int step = 0; step < steps; step++) {
                for (int base = first * words; base < end; base += words) {
                    step(base);
                }
            }
        }
    }

    private void step(int base) {
        long bits = random.bits();
        long dies = ((random.bits() & 0xffffffffL) - diesBelow) >> 63;
        int choices = spreaders.length == 0 || dies != 0 ? sites : spreaders.length;
        int choice = RandomStream.scale(bits, choices);
        int source = spreaders.length == 0 || dies != 0 ? choice : spreaders[choice];
        int neighbour = graph.randomNeighbour(source, RandomStream.remainder(bits, choices));
        int target = neighbour ^ ((neighbour ^ source) & (int) dies);
        long present = state[base + (source >>> 6)] >>> source & 1;
        int word = base + (target >>> 6);
        state[word] = (state[word] | present << target) & ~(dies & 1L << target);
    }

    int count(int copy) {
        int count = 0;
        for (int word = copy * words; word < (copy + 1) * words; word++) {
            count += Long.bitCount(state[word]);
        }
        return count;
    }

    /** Leaves so many particles in a copy, on random sites. */
    void scatter(int copy, int particles) {
        int base = copy * words;
        Arrays.fill(state, base, base + words, 0);
        random.choose(
                particles,
                sites,
                site -> (state[base + (site >>> 6)] >>> site & 1) != 0,
                site -> state[base + (site >>> 6)] |= 1L << site);
    }

    /** Makes copy k a clone of what was copy origins[k], for the first so many. */
    void select(int[] origins, int copies) {
        for (int copy = 0; copy < copies; copy++) {
            System.arraycopy(state, origins[copy] * words, selected, copy * words, words);
        }
        long[] previous = state;
        state = selected;
        selected = previous;
    }

    void save(DataOutput out, int copies) throws IOException {
        Binary.writeLongs(out, state, copies * words);
    }

    void restore(DataInput in, int copies) throws IOException {
        Binary.readLongs(in, state, copies * words);
    }
}
