package plateau.physics.measure.setup;

import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Sums;

/** The sites that drawing a graph has left, as the walks tally them. */
public final class KeptSites {

    private static final int SITES = 0;
    private static final int EMPTY_TICKS = 1;

    private KeptSites() {}

    /** Notes the sites that the density of one tick is divided by; 0 stands for those that the point names. */
    public static void tally(Counters counters, int sites) {
        counters.add(Channel.KEPT_SITES, SITES, sites);
    }

    public static void tallyEmptyTick(Counters counters) {
        counters.add(Channel.KEPT_SITES, EMPTY_TICKS, 1);
    }

    /** The sites that a density is divided by: the mean number in the components that were kept, or else the given one. */
    public static double mean(Sums sums, double whole) {
        double kept = sums.get(Channel.KEPT_SITES, SITES);
        return kept > 0 ? kept / sums.ticks() : whole;
    }

    /** Whether the graph had too few sites to start a particle on. */
    public static boolean wasEmpty(Sums sums) {
        return sums.get(Channel.KEPT_SITES, EMPTY_TICKS) > 0;
    }
}
