package plateau.physics.measure.stationary;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.Occupancy;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;

/** One copy that restarts at once after each death. A tick is a unit of time, sampled about 1 + λ times. */
public abstract class SampledScalarWalk implements Walk, Fieldwise {
    protected final FiniteProcess process;

    private final int initialParticles;
    private final int samplesPerTick;
    private boolean started;
    private int sample;

    protected SampledScalarWalk(FiniteSetting setting, FiniteProcess process, int initialParticles) {
        this.process = process;
        this.initialParticles = initialParticles;
        samplesPerTick = (int) Math.ceil(setting.rates().attemptRate());
    }

    @Override
    public final boolean advance(Effort effort) {
        if (!started) {
            process.scatter(initialParticles);
            process.startMeanClock(0);
            started = true;
            atStart();
        }
        while (sample < samplesPerTick) {
            if (!process.drift((sample + 1.0) / samplesPerTick, effort)) {
                return false;
            }
            if (process.count() == 0) {
                process.occupy(restart());
                process.startMeanClock(process.timeOfDeath());
            } else {
                sample();
                sample++;
            }
        }
        endTick();
        process.rewindClock(1);
        sample = 0;
        return true;
    }

    protected void atStart() {}

    /** Tallies a death, and returns the sites to go on from. */
    protected abstract int[] restart();

    protected abstract void sample();

    protected abstract void endTick();

    /** The part of the graph that the copy is on. */
    protected int part() {
        return 0;
    }

    @Override
    public final Occupancy occupancy() {
        return Occupancy.of(process, part());
    }

    @Override
    public final void transfer(Transfer state) throws IOException {
        started = state.of(started);
        sample = state.of(sample);
        transferRest(state);
    }

    /** The process, and the state of the restarts. */
    protected abstract void transferRest(Transfer state) throws IOException;
}
