package plateau.physics.measure.lifetime;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.setup.LaneBatches;
import plateau.physics.measure.setup.LanesStart;
import plateau.physics.measure.setup.RunStart;
import plateau.physics.random.RandomStream;

/**
 * Runs a batch of copies, and looks after every N steps which are alive. The first look comes after a random 0 to N − 1
 * steps, so the mean number of looks that find a copy alive is exactly its mean number of steps over N. A tick runs the
 * batch until one copy's fate is known.
 */
final class LifetimeLanesWalk implements Walk, Fieldwise {
    private static final int UNDRAWN = -1;

    private final int sites;
    private final double looksPerTime;
    private final Lanes lanes;
    private final LanesStart start;
    private final LaneBatches batches;
    private final RandomStream random;
    private final Lifetime.Outcomes outcomes;

    /** For each dead copy, the looks that found it alive. */
    private final long[] looksAlive = new long[Long.SIZE];

    private long alive = -1;
    private long looks;
    private int stepsLeft = UNDRAWN;

    LifetimeLanesWalk(
            FiniteSetting setting,
            Lanes lanes,
            RunStart first,
            LaneBatches batches,
            RandomStream random,
            Lifetime.Outcomes outcomes) {
        this.lanes = lanes;
        this.batches = batches;
        this.random = random;
        this.outcomes = outcomes;
        sites = setting.sites();
        looksPerTime = setting.point().graph().isRegular() ? setting.rates().attemptRate() : lanes.stepRate() / sites;
        start = new LanesStart(lanes, setting.sites(), first);
    }

    @Override
    public boolean advance(Effort effort) {
        if (!start.fill(batches.width(), effort)) {
            return false;
        }
        int lane = batches.lane();
        while (isAlive(lane) && (double) looks <= outcomes.cap() * looksPerTime) {
            if (!runToNextLook(effort)) {
                return false;
            }
        }
        if (isAlive(lane)) {
            outcomes.capped();
        } else {
            outcomes.ended((double) looksAlive[lane] / looksPerTime);
        }
        if (batches.next()) {
            start.forget();
            alive = -1;
            looks = 0;
            stepsLeft = UNDRAWN;
        }
        return true;
    }

    private boolean isAlive(int lane) {
        return (alive >>> lane & 1) != 0;
    }

    private boolean runToNextLook(Effort effort) {
        if (stepsLeft == UNDRAWN) {
            stepsLeft = random.below(sites);
        }
        int granted = effort.take(stepsLeft);
        lanes.step(granted);
        stepsLeft -= granted;
        if (stepsLeft > 0) {
            return false;
        }
        long stillAlive = lanes.alive();
        for (long died = alive & ~stillAlive; died != 0; died &= died - 1) {
            looksAlive[Long.numberOfTrailingZeros(died)] = looks;
        }
        alive = stillAlive;
        looks++;
        stepsLeft = sites;
        return true;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        alive = state.of(alive);
        looks = state.of(looks);
        stepsLeft = state.of(stepsLeft);
        state.array(looksAlive, looksAlive.length);
        state.parts(batches, start, lanes);
    }
}
