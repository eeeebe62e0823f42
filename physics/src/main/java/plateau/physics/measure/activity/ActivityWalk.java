package plateau.physics.measure.activity;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.measure.Walk;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Sums;
import plateau.physics.stats.Tally;

/** A stationary walk whose occupied sites are counted after each tick. It has no state of its own. */
public record ActivityWalk(Walk walk, int sites, Counters counters) implements Walk, Fieldwise {

    private static final int SAMPLES = 0;
    private static final int SITES_OF_SAMPLES = 1;

    @Override
    public boolean advance(Effort effort) {
        if (!walk.advance(effort)) {
            return false;
        }
        int copies = walk.occupancy().addTo((site, occupying) -> counters.add(Channel.OCCUPIED, site, occupying));
        counters.add(Channel.ACTIVITY_SAMPLES, SAMPLES, copies);
        counters.add(Channel.ACTIVITY_SAMPLES, SITES_OF_SAMPLES, (long) copies * sites);
        return true;
    }

    static boolean hasSamples(Sums sums) {
        return samples(sums) > 0;
    }

    /** The configurations that were looked at. */
    static double samples(Sums sums) {
        return sums.get(Channel.ACTIVITY_SAMPLES, SAMPLES);
    }

    /** The sites of the graph as it was drawn, from sums that have samples. */
    static int sites(Sums sums) {
        return (int) Math.round(sums.get(Channel.ACTIVITY_SAMPLES, SITES_OF_SAMPLES) / samples(sums));
    }

    /** For each site, the samples that found it occupied. */
    static double[] occupied(Sums sums, int sites) {
        int[] seen = sums.indices(Channel.OCCUPIED);
        double[] counts = sums.values(Channel.OCCUPIED);
        double[] occupied = new double[sites];
        for (int row = 0; row < seen.length; row++) {
            occupied[seen[row]] = counts[row];
        }
        return occupied;
    }

    /** A tally that can be added to that of another graph, whose sites are not the same. */
    public static Tally withoutSites(Tally tally) {
        return tally.without(Channel.OCCUPIED).without(Channel.ACTIVITY_SAMPLES);
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        state.parts(walk);
    }
}
