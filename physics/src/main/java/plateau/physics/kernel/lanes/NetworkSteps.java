package plateau.physics.kernel.lanes;

import plateau.physics.kernel.rates.IncomingRates;
import plateau.physics.random.RandomStream;

/**
 * Steps on any graph, from its {@link IncomingRates}. Site i is updated at the rate μ + r, where μ is its rate of death and r the sum of its incoming
 * rates. Each copy then dies with probability μ/(μ + r), or else is filled from a source that is drawn in proportion to its
 * rate. So in any one copy a site empties at rate μ, and each edge fills it at its own rate.
 */
public final class NetworkSteps extends LaneSteps {
    private static final int CHOICE_BITS = 4;

    /** The masks that have one number of bits set. A step uses up to {@link Lanes#WIDEST} of them in a row. */
    private static final int ROW = (1 << CHOICE_BITS) + Lanes.WIDEST;

    private static final long[] MASKS = drawMasks();

    /** A step whose site has no incoming edge takes the site itself as its source. Each pair is target · 2^32 + source. */
    private final long[] pairs;

    private final AliasTable chances;

    /** For each site 64μ/(μ + r), the mean number of bits in its masks, in units of 2^−48. */
    private final long[] meanBits;

    private final double rate;
    private final RandomStream random;

    public NetworkSteps(IncomingRates rates, RandomStream random) {
        this.random = random;
        int count = 0;
        meanBits = new long[rates.sites()];
        for (int site = 0; site < rates.sites(); site++) {
            count += rates.total(site) > 0 ? rates.first(site + 1) - rates.first(site) : 1;
            meanBits[site] = Math.round(0x1p54 * rates.death(site) / (rates.death(site) + rates.total(site)));
        }
        pairs = new long[count];
        double[] weights = new double[count];
        int pair = 0;
        for (int site = 0; site < rates.sites(); site++) {
            double total = rates.total(site);
            for (int edge = rates.first(site); total > 0 && edge < rates.first(site + 1); edge++) {
                pairs[pair] = (long) site << 32 | rates.source(edge);
                weights[pair++] = rates.rate(edge) / total * (rates.death(site) + total);
            }
            if (total == 0) {
                pairs[pair] = (long) site << 32 | site;
                weights[pair++] = rates.death(site);
            }
        }
        chances = new AliasTable(weights);
        rate = rates.stepRate();
    }

    /** The most bytes that it takes, with its rates. */
    public static long memory(long sites, long outgoingEdges) {
        return 48 * sites + 44 * outgoingEdges;
    }

    private static long[] drawMasks() {
        RandomStream random = RandomStream.named("death masks by their bits");
        long[] masks = new long[(Long.SIZE + 1) * ROW];
        for (int index = 0; index < masks.length; index++) {
            while (Long.bitCount(masks[index]) < index / ROW) {
                masks[index] |= 1L << random.below(Long.SIZE);
            }
        }
        return masks;
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    long[] masks() {
        return MASKS;
    }

    /** The number of bits is rounded up or down at random, and a random rotation then gives every copy the same chance. */
    @Override
    void draw(int from, int to) {
        for (int step = from; step < to; step++) {
            long pair = pairs[chances.pick(random.bits())];
            targets[step] = (int) (pair >>> 32);
            sources[step] = (int) pair;
            long death = random.bits();
            int bits = (int) ((meanBits[(int) (pair >>> 32)] + (death >>> 16)) >>> 48);
            choices[step] = ((bits * ROW) << 6) + ((int) death & ((1 << (CHOICE_BITS + 6)) - 1));
        }
    }
}
