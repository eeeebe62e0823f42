package plateau.physics.kernel.cloning;

import java.util.Arrays;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.random.RandomStream;

/** Many independent copies of the contact process on a small graph, at one bit a site, so that they are cheap to clone. */
public abstract class Copies {
    public final int sites;

    /** The words that hold the sites of a copy. */
    final int words;

    /** All words of a copy. */
    final int stride;

    public final RandomStream random;
    long[] state;
    private long[] selected;

    Copies(int sites, int furtherWords, int capacity, RandomStream random) {
        this.sites = sites;
        this.random = random;
        words = wordsFor(sites);
        stride = words + furtherWords;
        state = new long[capacity * stride];
        selected = new long[capacity * stride];
    }

    /** Room for so many copies. */
    public static Copies of(SiteRates rates, int capacity, RandomStream random) {
        return rates.needsEdgeRates()
                ? new JumpChainCopies(rates, capacity, random)
                : new PackedCopies(rates, capacity, random);
    }

    static int wordsFor(int sites) {
        return (sites + Long.SIZE - 1) / Long.SIZE;
    }

    /** Takes so many steps in each of the first copies, and corrects their weights if the steps call for that. */
    abstract void step(int copies, int steps, double[] weights);

    /** The relative time for which a copy stays in its state, by which its weight counts in the law. */
    double dwell(int copy) {
        return 1;
    }

    /** The rate at which a copy with one particle dies. */
    double lastDeathRate(int copy) {
        return 1;
    }

    /** Whether some sites are refilled so fast that the number of particles does not tell how near a copy is to dying. */
    boolean hasBoundSites() {
        return false;
    }

    /** How tightly the particles of a copy are bound, from 0 to levels − 1. */
    int level(int copy, int levels) {
        return 0;
    }

    /** Whether the copy that starts at a word has a particle on a site. */
    final boolean has(int base, int site) {
        return (state[base + (site >>> 6)] >>> site & 1) != 0;
    }

    int count(int copy) {
        int count = 0;
        for (int word = copy * stride; word < copy * stride + words; word++) {
            count += Long.bitCount(state[word]);
        }
        return count;
    }

    /** Leaves so many particles in a copy, on random sites. */
    void scatter(int copy, int particles) {
        int base = copy * stride;
        Arrays.fill(state, base, base + stride, 0);
        random.choose(particles, sites, site -> has(base, site), site -> state[base + (site >>> 6)] |= 1L << site);
    }

    /** Makes copy k a clone of what was copy origins[k], for the first so many. */
    void select(int[] origins, int copies) {
        for (int copy = 0; copy < copies; copy++) {
            System.arraycopy(state, origins[copy] * stride, selected, copy * stride, stride);
        }
        long[] previous = state;
        state = selected;
        selected = previous;
    }
}
