package plateau.physics.measure.network;

import plateau.physics.kernel.restart.PartPools;
import plateau.physics.measure.slowmode.Isolation;
import plateau.physics.measure.slowmode.NetworkWalk;
import plateau.physics.measure.stationary.StationarySetup;

/**
 * The warm-up of a process on an irregular graph, whose time scales no formula knows. It fills the pools of a process that dies,
 * and outlasts the time for which the probe finds parts apart. Work is counted in particles times time.
 */
final class PoolWarmup implements NetworkWalk.Warmup {
    private static final long MOST_WORK_TO_FILL = 1 << 23;
    private static final long MOST_WORK_TO_FORGET = 1 << 24;

    /** A restart brings back a state in which several parts were still active, so the pools forget so many times more slowly. */
    private static final int SLOWED_BY_POOLS = 4;

    private final PartPools pools;
    private final boolean fixed;
    private final int copies;

    /** The work of a tick in the lanes, which does not depend on the particles; 0 in the scalar kernel. */
    private final double workPerTick;

    /** It is fixed if the campaign sets its length. */
    PoolWarmup(PartPools pools, boolean fixed, int copies, double workPerTick) {
        this.pools = pools;
        this.fixed = fixed;
        this.copies = copies;
        this.workPerTick = workPerTick;
    }

    @Override
    public boolean isWanted(Isolation isolation) {
        double age = (double) pools.age();
        double work = copies == 1 ? (double) pools.particleTime() : workPerTick * age / copies;
        boolean filling = pools.deaths() > 0 && age < StationarySetup.FILLING_TIME && work < MOST_WORK_TO_FILL;
        double remembered = (pools.deaths() > 0 ? SLOWED_BY_POOLS : 1) * isolation.timeToForget();
        boolean forgetting = age / copies < remembered && work < MOST_WORK_TO_FORGET;
        return !fixed && (filling || forgetting);
    }

    @Override
    public void end() {
        pools.tryAllAgain();
    }
}
