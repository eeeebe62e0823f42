package plateau.physics.measure.stationary;

import java.io.IOException;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.restart.SlidingPool;
import plateau.physics.measure.Occupancy;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.stats.Counters;

/** The stationary walk in the lanes, which takes samples and controls as often as its {@link LaneSampling} wants. */
public final class StationaryLanesWalk extends RestartingLanesWalk<SlidingPool> {
    private final int sites;
    private final LaneSampling sampling;
    private boolean sampled;
    private boolean controlled = true;

    public StationaryLanesWalk(
            FiniteSetting setting, Lanes lanes, SlidingPool pool, Runnable control, Counters counters) {
        super(setting, lanes, pool, control, new Lives(counters));
        sites = setting.sites();
        sampling = new LaneSampling(pool, lanes.copies(), counters);
    }

    @Override
    protected void atSampleTime(Effort effort) {
        if (sampling.isDue()) {
            sample(effort);
            if (sampling.wantsControl()) {
                tallyControl(effort);
            } else {
                controlled = false;
            }
        }
    }

    @Override
    protected void endTick() {
        sampled = sampling.isDue();
        if (sampled) {
            sampling.observe(particles);
            pool.offer(lanes, particles, sampling.spacing());
        }
        sampling.endTick(controlled && sampled);
        controlled = true;
    }

    @Override
    public Occupancy occupancy() {
        return sampled ? Occupancy.of(lanes, sites, particles) : Occupancy.NONE;
    }

    @Override
    protected void transferBeforeLanes(Transfer state) throws IOException {
        controlled = state.of(controlled);
        state.parts(sampling);
        super.transferBeforeLanes(state);
    }
}
