package plateau.physics.measure.correlations;

import java.io.IOException;
import java.util.Arrays;
import plateau.physics.codec.Fieldwise;
import plateau.physics.graph.DrawnGraph;
import plateau.physics.graph.FiniteLattice;
import plateau.physics.kernel.Effort;
import plateau.physics.measure.Occupancy;
import plateau.physics.measure.Walk;
import plateau.physics.stats.Counters;

/**
 * A stationary walk whose copies are looked at in turn, as often as a share of its own work pays for. That rate follows the mean
 * particle number of all samples so far, and so favours no state.
 */
final class CorrelationWalk implements Walk, Fieldwise {
    private static final double SHARE_OF_WORK = 0.4;

    // Rough costs in nanoseconds. bench/correlations.sh times the outcome.
    private static final double LANE_STEP = 2;
    private static final double PER_WORD_OF_COPIES = 2;
    private static final double SCALAR_STEP = 7;
    private static final double PER_COPY = 8;
    private static final double PER_PARTICLE_AND_AXIS = 15;
    private static final double PER_COUNTER = 15;
    private static final double PER_SAMPLE = 400;

    private final Walk walk;
    private final DrawnGraph drawn;
    private final int dimension;
    private final int reach;
    private final double attemptRate;
    private final PairCounter pairs;
    private final LongestWaves waves;
    private final Counters counters;

    private long samples;
    private double particles;
    private int copies = 1;

    /** The work that may be spent on samples. */
    private double credit;

    CorrelationWalk(Walk walk, DrawnGraph drawn, FiniteLattice lattice, double attemptRate, Counters counters) {
        this.walk = walk;
        this.drawn = drawn;
        this.attemptRate = attemptRate;
        this.counters = counters;
        dimension = lattice.lattice().dimension();
        reach = Correlations.reach(lattice);
        pairs = new PairCounter(lattice, reach);
        waves = new LongestWaves(lattice);
    }

    @Override
    public boolean advance(Effort effort) {
        if (!walk.advance(effort)) {
            return false;
        }
        credit += SHARE_OF_WORK * tickCost();
        Occupancy occupancy = walk.occupancy();
        copies = occupancy.copies() > 0 ? occupancy.copies() : copies;
        for (int taken = 0; taken < occupancy.copies() && credit >= 0; taken++) {
            int copy = (int) (samples % copies);
            sample(occupancy.sites(copy), occupancy.part(copy));
            credit -= sampleCost();
            effort.spend((long) (sampleCost() / SCALAR_STEP));
        }
        // Work that found no copy to look at is not saved up.
        credit = occupancy.copies() > 0 ? Math.min(credit, 0) : credit;
        return true;
    }

    private void sample(int[] sites, int part) {
        int[] places = new int[sites.length];
        Arrays.setAll(places, index -> drawn.place(sites[index]));
        PairSums.tally(counters, part, places.length, pairs.count(places), waves.amplitudes(places));
        samples++;
        particles += places.length;
    }

    private double meanParticles() {
        return particles / Math.max(1, samples);
    }

    private double tickCost() {
        return copies > 1
                ? (LANE_STEP + PER_WORD_OF_COPIES * copies / Long.SIZE)
                                * attemptRate
                                * drawn.graph().sites()
                        + PER_COPY * copies
                : SCALAR_STEP * attemptRate * (2 + meanParticles());
    }

    private double sampleCost() {
        double mean = meanParticles();
        return PER_SAMPLE
                + (copies > 1 ? 2.0 * drawn.graph().sites() : 0)
                + dimension * (PER_PARTICLE_AND_AXIS * mean + 1.5 * pairs.words(mean) * reach)
                + reach
                + PER_COUNTER * Math.min(reach, mean * mean);
    }

    @Override
    public Occupancy occupancy() {
        return walk.occupancy();
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        samples = state.of(samples);
        particles = state.of(particles);
        copies = state.of(copies);
        credit = state.of(credit);
        state.parts(walk);
    }
}
