package plateau.physics.measure;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.Lanes;
import plateau.physics.kernel.SlidingPool;
import plateau.physics.stats.Counters;

/**
 * Many copies, sampled after a fixed number of steps, which has the same quasi-stationary law as continuous time. A tick is a
 * unit of time.
 */
final class StationaryLanesWalk implements Walk, Fieldwise {
    private final int samplesPerTick;
    private final long stepsPerSample;
    private final Lanes lanes;
    private final RestartingLanes copies;
    private final SlidingPool pool;
    private final LaneSampling sampling;
    private final Runnable control;
    private int sample;
    private long steps;
    private boolean sampled;
    private boolean controlled = true;

    /** Takes what tallies the {@link DriftControl} of one sample. */
    StationaryLanesWalk(FiniteSetting setting, Lanes lanes, SlidingPool pool, Runnable control, Counters counters) {
        this.lanes = lanes;
        this.pool = pool;
        this.control = control;
        copies = new RestartingLanes(setting, lanes, pool, counters);
        sampling = new LaneSampling(pool, lanes.copies(), counters);
        samplesPerTick = RestartingLanes.samplesPerTick(lanes, setting);
        stepsPerSample = Math.round(lanes.stepRate() / samplesPerTick);
    }

    @Override
    public boolean advance(Effort effort) {
        if (!copies.fill(effort)) {
            return false;
        }
        for (; sample < samplesPerTick; sample++) {
            int granted = effort.take(stepsPerSample - steps);
            lanes.step(granted);
            steps += granted;
            if (steps < stepsPerSample) {
                return false;
            }
            steps = 0;
            if (sampling.isDue()) {
                sample(effort);
            }
        }
        sampled = sampling.isDue();
        if (sampled) {
            sampling.observe(copies.particles());
            pool.offer(lanes, copies.particles(), sampling.spacing());
        }
        sampling.endTick(controlled && sampled);
        controlled = true;
        sample = 0;
        return true;
    }

    private void sample(Effort effort) {
        copies.sample(effort);
        if (sampling.wantsControl()) {
            control.run();
            effort.spend(stepsPerSample);
        } else {
            controlled = false;
        }
    }

    @Override
    public Occupancy occupancy() {
        return sampled ? copies : Occupancy.NONE;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        sample = state.of(sample);
        steps = state.of(steps);
        controlled = state.of(controlled);
        state.parts(sampling, copies);
    }
}
