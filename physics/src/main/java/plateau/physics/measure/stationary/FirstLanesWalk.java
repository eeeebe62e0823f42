package plateau.physics.measure.stationary;

import plateau.physics.kernel.Effort;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.restart.RestartPool;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.stats.Counters;

/** Version 1 of {@link StationaryLanesWalk}, for the points that were stored with it. It samples every tick, with the control. */
final class FirstLanesWalk extends RestartingLanesWalk<RestartPool> {
    FirstLanesWalk(FiniteSetting setting, Lanes lanes, RestartPool pool, Runnable control, Counters counters) {
        super(setting, lanes, pool, control, counters);
    }

    @Override
    void atSampleTime(Effort effort) {
        sample(effort);
        tallyControl(effort);
    }

    @Override
    void endTick() {
        for (int copy = 0; copy < particles.length; copy++) {
            if (pool.wants(particles[copy])) {
                pool.store(lanes.sites(copy, particles[copy]));
            }
        }
    }
}
