package plateau.physics.measure.version2;

import static plateau.physics.measure.slowmode.Isolation.FORGETTING;
import static plateau.physics.measure.stationary.StationarySetup.FILLING_TIME;

import java.io.IOException;
import java.util.Optional;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.restart.SlidingPool;
import plateau.physics.measure.slowmode.Isolation;
import plateau.physics.measure.slowmode.NetworkWalk;

/**
 * The warm-up of a process that may die on an irregular network, whose time scales no formula knows.
 *
 * <p>The quasi-stationary state sits on the longest-lived part, and a single life from the full graph may well end on another.
 * So the first lives all start full, which brings every part into the pool. The warm-up then goes on until restarts from the
 * pool have singled out the right one. Work is counted in particles times time.
 */
final class SelectingWarmup implements NetworkWalk.Warmup {
    private static final double MOST_LIVES = 2000;
    private static final int MOST_FULL_STARTS = 128;
    private static final int GENERATION = 80;
    private static final long MOST_WORK_TO_FILL = 1 << 23;
    private static final long MOST_WORK_TO_FORGET = 1 << 24;
    private static final long MOST_WORK = 1 << 27;

    /** If the most work cannot buy this many lives, it would be spent in vain. */
    private static final int FEWEST_LIVES = 300;

    private final SlidingPool pool;

    /** Where the campaign sets the warm-up, its length. */
    private final Optional<Double> fixedLength;

    private final int copies;

    /** The work of a tick in the lanes, which does not depend on the particles; 0 in the scalar kernel. */
    private final double workPerTick;

    private boolean startsFull;
    private long ageAtLastFullStart;
    private long workAtLastFullStart;
    private long fullStarts;

    private SelectingWarmup(SlidingPool pool, Optional<Double> fixedLength, int copies, double workPerTick) {
        this.pool = pool;
        this.fixedLength = fixedLength;
        this.copies = copies;
        this.workPerTick = workPerTick;
        // Each copy in the lanes has had its first life from the full graph.
        startsFull = copies == 1;
    }

    static SelectingWarmup ofScalar(SlidingPool pool, Optional<Double> fixedLength) {
        return new SelectingWarmup(pool, fixedLength, 1, 0);
    }

    static SelectingWarmup ofLanes(SlidingPool pool, Optional<Double> fixedLength, Lanes lanes) {
        return new SelectingWarmup(pool, fixedLength, lanes.copies(), (lanes.stepRate() + 2 * lanes.copies()) / 6);
    }

    /** Selection works from one generation of lives to the next, so more copies side by side than a generation count no more. */
    @Override
    public long lives() {
        return pool.deaths() * GENERATION / Math.max(GENERATION, copies);
    }

    private long work() {
        return copies == 1 ? pool.particleTime() : (long) (workPerTick * (double) pool.age() / copies);
    }

    /** Decides where the lives of the next unit of time start. */
    @Override
    public void afterTick(Isolation isolation) {
        if (startsFull && pool.deaths() > fullStarts) {
            fullStarts = pool.deaths();
            ageAtLastFullStart = pool.age();
            workAtLastFullStart = pool.particleTime();
        }
        boolean early = FORGETTING * (double) pool.age() < fixedLength.orElse(FILLING_TIME);
        boolean selecting = fixedLength.isEmpty() && 2.0 * FORGETTING * (double) pool.deaths() < livesWanted(isolation);
        startsFull &= (early || selecting)
                && pool.deaths() < MOST_FULL_STARTS
                && FORGETTING * pool.particleTime() < MOST_WORK;
        pool.restartFromFull(startsFull);
    }

    /** Whether the warm-up should go on, although its nominal length is reached. */
    @Override
    public boolean isWanted(Isolation isolation) {
        if (fixedLength.isPresent()) {
            return false;
        }
        double age = (double) pool.age();
        long work = work();
        boolean filling = pool.deaths() > 0
                && age < Math.max(FILLING_TIME, FORGETTING * (double) ageAtLastFullStart)
                && work < MOST_WORK_TO_FILL + 2 * workAtLastFullStart;
        boolean selecting = (double) lives() + 1 < livesWanted(isolation)
                && work < MOST_WORK * Math.min(FEWEST_LIVES, lives() + 1) / FEWEST_LIVES;
        boolean forgetting = age / copies < isolation.timeToForget() && work < MOST_WORK_TO_FORGET;
        return filling || selecting || forgetting;
    }

    @Override
    public void end() {
        pool.restartFromFull(false);
    }

    /**
     * The lives that it takes for restarts to single out the longest-lived part. The closer the time for which parts coexist
     * comes to the lifetime, the more alike they are, and the longer it takes.
     */
    static double livesToSelect(Isolation isolation, double lifetime) {
        double likeness = Math.min(1, 4 * isolation.perTrial(isolation.time()) / lifetime);
        return MOST_LIVES * likeness * likeness;
    }

    private double livesWanted(Isolation isolation) {
        return livesToSelect(isolation, (1.0 + (double) pool.age()) / (double) (pool.deaths() + 1));
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        startsFull = state.of(startsFull);
        ageAtLastFullStart = state.of(ageAtLastFullStart);
        workAtLastFullStart = state.of(workAtLastFullStart);
        fullStarts = state.of(fullStarts);
    }
}
