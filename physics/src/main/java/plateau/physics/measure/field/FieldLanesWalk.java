package plateau.physics.measure.field;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.measure.Occupancy;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.LanesStart;
import plateau.physics.measure.setup.RunStart;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;

/**
 * Many copies in a field. A tick is the mean number of steps of a unit of time, and ends with a sample. The chain of steps has the
 * same stationary law as continuous time.
 */
final class FieldLanesWalk implements Walk, Fieldwise {
    private final Lanes lanes;
    private final int sites;
    private final LanesStart start;
    private final Runnable control;
    private final Counters counters;
    private final long stepsPerTick;
    private final int[] particles;

    private long steps;

    /** Takes what tallies the control variates of one sample. */
    FieldLanesWalk(Lanes lanes, int sites, RunStart first, Runnable control, Counters counters) {
        this.lanes = lanes;
        this.sites = sites;
        this.control = control;
        this.counters = counters;
        start = new LanesStart(lanes, sites, first);
        stepsPerTick = (long) Math.ceil(lanes.stepRate());
        particles = new int[lanes.copies()];
    }

    @Override
    public boolean advance(Effort effort) {
        if (!start.fill(lanes.copies(), effort)) {
            return false;
        }
        int granted = effort.take(stepsPerTick - steps);
        lanes.step(granted);
        steps += granted;
        if (steps < stepsPerTick) {
            return false;
        }
        steps = 0;
        lanes.count(particles);
        for (int each : particles) {
            counters.add(Channel.PARTICLE_NUMBERS, each, 1);
        }
        control.run();
        effort.spend(stepsPerTick + particles.length);
        return true;
    }

    @Override
    public Occupancy occupancy() {
        return Occupancy.of(lanes, sites, particles);
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        steps = state.of(steps);
        state.parts(start, lanes);
    }
}
