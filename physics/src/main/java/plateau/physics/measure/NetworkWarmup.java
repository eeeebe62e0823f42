package plateau.physics.measure;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import plateau.physics.codec.Resumable;
import plateau.physics.kernel.SlidingPool;

/**
 * The warm-up of a process that may die on an irregular network, whose time scales no formula knows.
 *
 * <p>The quasi-stationary state sits on the longest-lived part, and a single life from the full graph may well end on another.
 * So the first lives all start full, which brings every part into the pool. The warm-up then goes on until restarts from the
 * pool have singled out the right one. Work is counted in particles times time.
 */
final class NetworkWarmup implements Resumable {
    /** The time in all copies that fills the pool of a process that keeps dying. */
    static final double FILLING_TIME = 20_000;

    /** A warm-up lasts this many times as long as anything that it is to forget. */
    static final int FORGETTING = 8;

    private static final int MOST_FULL_STARTS = 128;
    private static final long MOST_WORK_TO_FILL = 1 << 23;
    private static final long MOST_WORK = 1 << 27;

    /** If the most work cannot buy this many lives, it would be spent in vain. */
    private static final int FEWEST_LIVES = 300;

    private final SlidingPool pool;

    /** The time in all copies, if the campaign sets the warm-up. */
    private final Optional<Double> fixedLength;

    private boolean startsFull = true;
    private long ageAtLastFullStart;
    private long workAtLastFullStart;
    private long fullStarts;

    NetworkWarmup(SlidingPool pool, Optional<Double> fixedLength) {
        this.pool = pool;
        this.fixedLength = fixedLength;
    }

    long lives() {
        return pool.deaths();
    }

    /** Decides where the lives of the next unit of time start. */
    void afterTick(Isolation isolation) {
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
    boolean isWanted(Isolation isolation) {
        if (fixedLength.isPresent()) {
            return false;
        }
        double age = (double) pool.age();
        long work = pool.particleTime();
        boolean filling = pool.deaths() > 0
                && age < Math.max(FILLING_TIME, FORGETTING * (double) ageAtLastFullStart)
                && work < MOST_WORK_TO_FILL + 2 * workAtLastFullStart;
        boolean selecting = ((double) pool.deaths() + 1 < livesWanted(isolation)
                        || age < FORGETTING * isolation.perTrial(isolation.time()))
                && work < MOST_WORK * Math.min(FEWEST_LIVES, pool.deaths() + 1) / FEWEST_LIVES;
        return filling || selecting;
    }

    void end() {
        pool.restartFromFull(false);
    }

    private double livesWanted(Isolation isolation) {
        return isolation.livesToSelect((1.0 + (double) pool.age()) / (double) (pool.deaths() + 1));
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeBoolean(startsFull);
        out.writeLong(ageAtLastFullStart);
        out.writeLong(workAtLastFullStart);
        out.writeLong(fullStarts);
    }

    @Override
    public void restore(DataInput in) throws IOException {
        startsFull = in.readBoolean();
        ageAtLastFullStart = in.readLong();
        workAtLastFullStart = in.readLong();
        fullStarts = in.readLong();
    }
}
