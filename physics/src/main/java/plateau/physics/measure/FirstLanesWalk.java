package plateau.physics.measure;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.Lanes;
import plateau.physics.kernel.RestartPool;
import plateau.physics.stats.Counters;

/** Version 1 of {@link StationaryLanesWalk}, for the points that were stored with it. It samples every tick, with the control. */
final class FirstLanesWalk implements Walk, Fieldwise {
    private final int samplesPerTick;
    private final long stepsPerSample;
    private final Lanes lanes;
    private final RestartingLanes copies;
    private final RestartPool pool;
    private final Runnable control;
    private int sample;
    private long steps;

    FirstLanesWalk(FiniteSetting setting, Lanes lanes, RestartPool pool, Runnable control, Counters counters) {
        this.lanes = lanes;
        this.pool = pool;
        this.control = control;
        copies = new RestartingLanes(setting, lanes, pool, counters);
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
            copies.sample(effort);
            control.run();
            effort.spend(stepsPerSample);
        }
        int[] particles = copies.particles();
        for (int copy = 0; copy < particles.length; copy++) {
            if (pool.wants(particles[copy])) {
                pool.store(lanes.sites(copy, particles[copy]));
            }
        }
        sample = 0;
        return true;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        sample = state.of(sample);
        steps = state.of(steps);
        state.parts(copies);
    }
}
