package plateau.physics.measure.version1;

import plateau.physics.kernel.Effort;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.restart.RestartPool;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.stationary.RestartingLanesWalk;
import plateau.physics.stats.Counters;

/** The stationary walk in the lanes. It samples every tick, with the control. */
final class FirstLanesWalk extends RestartingLanesWalk<RestartPool> {
    FirstLanesWalk(FiniteSetting setting, Lanes lanes, RestartPool pool, Runnable control, Counters counters) {
        super(setting, lanes, pool, control, new FirstLives(counters));
    }

    @Override
    protected void atSampleTime(Effort effort) {
        sample(effort);
        tallyControl(effort);
    }

    @Override
    protected void endTick() {
        for (int copy = 0; copy < particles.length; copy++) {
            if (pool.wants(particles[copy])) {
                pool.store(lanes.sites(copy, particles[copy]));
            }
        }
    }
}
