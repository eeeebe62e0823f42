package plateau.physics.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import plateau.physics.codec.Binary;
import plateau.physics.codec.Resumable;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.random.RandomStream;

/**
 * The lanes kernel: 64 or 256 copies of the contact process on a regular graph, one in each bit of a site's words.
 *
 * <p>A step picks a site i and a neighbour j for all copies, and sets s[i] = (s[i] | s[j]) & ~die. Steps come at rate
 * N(1 + λ), and each bit of die is set with probability 1/(1 + λ). So in any one copy a site empties at rate 1, and is
 * filled from a random neighbour at rate λ: each copy alone is exact. The copies are not independent of each other.
 */
public final class Lanes implements Resumable {
    /** One word a site. */
    public static final int NARROW = 1;

    /** Four words a site: half a cache line, for little more than the cost of one word. */
    public static final int WIDE = 4;

    private static final int BATCH = 256;

    private final FiniteGraph graph;
    private final int sites;
    private final int degree;
    private final int words;
    private final RandomStream random;
    private final DeathMasks masks;
    private final long[] state;

    // Steps are drawn in batches and then applied, so that many cache misses overlap.
    private final int[] targets = new int[BATCH];
    private final int[] sources = new int[BATCH];
    private final int[] choices = new int[BATCH];

    /** Empty copies, in {@link #NARROW} or {@link #WIDE} words a site. */
    public Lanes(FiniteGraph graph, double lambda, int words, RandomStream random) {
        this.graph = graph;
        this.words = words;
        this.random = random;
        sites = graph.sites();
        degree = graph.degree(0);
        masks = new DeathMasks(lambda);
        state = new long[sites * words];
    }

    public int copies() {
        return Long.SIZE * words;
    }

    public void step(int steps) {
        for (int left = steps; left > 0; left -= BATCH) {
            int batch = Math.min(left, BATCH);
            draw(batch);
            if (words == WIDE) {
                applyWide(batch);
            } else {
                applyNarrow(batch);
            }
        }
    }

    private void draw(int batch) {
        for (int step = 0; step < batch; step++) {
            long bits = random.bits();
            int site = RandomStream.scale(bits, sites);
            targets[step] = site;
            sources[step] = graph.neighbour(site, RandomStream.scale(RandomStream.remainder(bits, sites), degree));
            long death = random.bits();
            choices[step] = masks.choose(death) << 6 | ((int) death & 63);
        }
    }

    private void applyNarrow(int batch) {
        long[] s = state;
        long[] die = masks.table;
        for (int step = 0; step < batch; step++) {
            int i = targets[step];
            int choice = choices[step];
            s[i] = (s[i] | s[sources[step]]) & ~Long.rotateLeft(die[choice >>> 6], choice);
        }
    }

    private void applyWide(int batch) {
        long[] s = state;
        long[] die = masks.table;
        for (int step = 0; step < batch; step++) {
            int i = targets[step] * WIDE;
            int j = sources[step] * WIDE;
            int turn = choices[step];
            int mask = turn >>> 6;
            long first = (s[i] | s[j]) & ~Long.rotateLeft(die[mask], turn);
            long fourth = (s[i + 3] | s[j + 3]) & ~Long.rotateLeft(die[mask + 3], turn);
            long second = (s[i + 1] | s[j + 1]) & ~Long.rotateLeft(die[mask + 1], turn);
            long third = (s[i + 2] | s[j + 2]) & ~Long.rotateLeft(die[mask + 2], turn);
            s[i] = first;
            s[i + 1] = second;
            s[i + 2] = third;
            s[i + 3] = fourth;
        }
    }

    /** Writes the number of particles of each copy into the array. */
    public void count(int[] particles) {
        for (int word = 0; word < words; word++) {
            VerticalCounter.count(state, word, words, particles);
        }
    }

    /** The number of particles, in all copies, whose neighbour in a direction is occupied too. */
    public long countPairs(int direction) {
        long[] s = state;
        long pairs = 0;
        if (words == WIDE) {
            for (int site = 0; site < sites; site++) {
                int i = site * WIDE;
                int j = graph.neighbour(site, direction) * WIDE;
                pairs += Long.bitCount(s[i] & s[j])
                        + Long.bitCount(s[i + 3] & s[j + 3])
                        + Long.bitCount(s[i + 1] & s[j + 1])
                        + Long.bitCount(s[i + 2] & s[j + 2]);
            }
        } else {
            for (int site = 0; site < sites; site++) {
                pairs += Long.bitCount(s[site] & s[graph.neighbour(site, direction)]);
            }
        }
        return pairs;
    }

    /** One bit for each of the first 64 copies, set if it has a particle. */
    public long alive() {
        long any = 0;
        for (int index = 0; index < state.length; index += words) {
            any |= state[index];
        }
        return any;
    }

    /** Empties all copies, or fills the graph in the first so many of each word. */
    public void reset(int fullCopies) {
        Arrays.fill(state, fullCopies == 0 ? 0 : -1L >>> (Long.SIZE - fullCopies));
    }

    /** Puts so many particles on random sites of an empty copy . */
    public void scatter(int copy, int particles) {
        random.choose(particles, sites, site -> occupancy(copy, site) != 0, site -> add(copy, site));
    }

    public void add(int copy, int site) {
        state[site * words + copy / Long.SIZE] |= 1L << copy;
    }

    private int occupancy(int copy, int site) {
        return (int) (state[site * words + copy / Long.SIZE] >>> copy) & 1;
    }

    /** The occupied sites of a copy that has so many particles. */
    public int[] sites(int copy, int particles) {
        int[] occupied = new int[particles];
        for (int site = 0, found = 0; found < particles; site++) {
            occupied[found] = site;
            found += occupancy(copy, site);
        }
        return occupied;
    }

    @Override
    public void save(DataOutput out) throws IOException {
        Binary.writeLongs(out, state, state.length);
    }

    @Override
    public void restore(DataInput in) throws IOException {
        Binary.readLongs(in, state, state.length);
    }
}
