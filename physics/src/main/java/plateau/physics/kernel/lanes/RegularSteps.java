package plateau.physics.kernel.lanes;

import plateau.physics.graph.FiniteGraph;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.random.RandomStream;

/**
 * Steps on a graph whose sites all have the same number of directions. They come at the rate N(1 + λ), and each bit of a mask is
 * set with probability 1/(1 + λ). So in any one copy a site empties at rate 1, and is filled from a random neighbour at rate λ.
 */
public final class RegularSteps extends LaneSteps {
    /** Choosing among so many pairs of a site and a direction leaves 39 bits, which give a death its chance to 2^−30. */
    private static final long MOST_CHOICES_FOR_ONE_DRAW = 1 << 24;

    private final FiniteGraph graph;
    private final int sites;
    private final int degree;
    private final double attemptRate;
    private final boolean oneDraw;
    private final DeathMasks masks;
    private final RandomStream random;

    /** Steps for lanes of up to so many words, which each take one random draw or two. */
    public RegularSteps(FiniteGraph graph, Rates rates, boolean oneDraw, int words, RandomStream random) {
        this.graph = graph;
        attemptRate = rates.attemptRate();
        this.oneDraw = oneDraw;
        masks = new DeathMasks(rates, words);
        this.random = random;
        sites = graph.sites();
        degree = graph.degree(0);
    }

    public static RegularSteps of(FiniteGraph graph, Rates rates, RandomStream random) {
        boolean oneDraw = (long) graph.sites() * graph.degree(0) <= MOST_CHOICES_FOR_ONE_DRAW;
        return new RegularSteps(graph, rates, oneDraw, Lanes.WIDEST, random);
    }

    @Override
    public double rate() {
        return sites * attemptRate;
    }

    @Override
    long[] masks() {
        return masks.table;
    }

    @Override
    void draw(int from, int to) {
        for (int step = from; step < to; step++) {
            long bits = random.bits();
            int site = RandomStream.scale(bits, sites);
            long rest = RandomStream.remainder(bits, sites);
            targets[step] = site;
            sources[step] = graph.neighbour(site, RandomStream.scale(rest, degree));
            // The best bits of a remainder are its highest, and they go to the mask and its rotation.
            long death = oneDraw
                    ? Long.rotateLeft(RandomStream.remainder(rest, degree), DeathMasks.BITS_FOR_A_MASK)
                    : random.bits();
            choices[step] = masks.choose(death) << 6 | ((int) death & 63);
        }
    }
}
