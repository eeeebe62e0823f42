package plateau.physics.measure.stationary;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.restart.RestartPool;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.Occupancy;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;

/** One copy that restarts at once after each death. A tick is a unit of time, sampled about 1 + λ times. */
public final class StationaryScalarWalk implements Walk, Fieldwise {
    private final int initialParticles;
    private final int samplesPerTick;
    private final FiniteProcess process;
    private final RestartPool pool;
    private final LifeTally lives;
    private boolean started;
    private int sample;
    private int origin = LifeTally.FIRST_LIFE;

    public StationaryScalarWalk(FiniteSetting setting, FiniteProcess process, RestartPool pool, LifeTally lives) {
        this.process = process;
        this.pool = pool;
        this.lives = lives;
        initialParticles = setting.initialParticles();
        samplesPerTick = (int) Math.ceil(setting.rates().attemptRate());
    }

    @Override
    public boolean advance(Effort effort) {
        if (!started) {
            process.scatter(initialParticles);
            process.startMeanClock(0);
            started = true;
        }
        while (sample < samplesPerTick) {
            if (!process.drift((sample + 1.0) / samplesPerTick, effort)) {
                return false;
            }
            if (process.count() == 0) {
                restart();
            } else {
                lives.tallySample(process.count(), origin);
                sample++;
            }
        }
        if (pool.wants(process.count())) {
            pool.store(process.sites());
        }
        process.rewindClock(1);
        sample = 0;
        return true;
    }

    private void restart() {
        process.occupy(pool.draw());
        origin = process.count();
        lives.tallyRestart(origin);
        process.startMeanClock(process.timeOfDeath());
    }

    @Override
    public Occupancy occupancy() {
        return Occupancy.of(process);
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        started = state.of(started);
        sample = state.of(sample);
        origin = state.of(origin);
        state.parts(process, pool);
    }
}
