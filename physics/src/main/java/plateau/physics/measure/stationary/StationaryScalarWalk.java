package plateau.physics.measure.stationary;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.restart.RestartPool;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.Occupancy;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.stats.Counters;

/** One copy that restarts at once after each death. A tick is a unit of time, sampled about 1 + λ times. */
final class StationaryScalarWalk implements Walk, Fieldwise {
    private final int initialParticles;
    private final int samplesPerTick;
    private final FiniteProcess process;
    private final RestartPool pool;
    private final Lives lives;
    private boolean started;
    private int sample;
    private int origin = Lives.FIRST_LIFE;

    StationaryScalarWalk(FiniteSetting setting, FiniteProcess process, RestartPool pool, Counters counters) {
        this.process = process;
        this.pool = pool;
        lives = new Lives(counters, setting.point());
        initialParticles = setting.initialParticles();
        samplesPerTick = (int) Math.ceil(1 + setting.lambda());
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
        return counts -> {
            for (int site : process.sites()) {
                counts.add(site, 1);
            }
            return 1;
        };
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        started = state.of(started);
        sample = state.of(sample);
        origin = state.of(origin);
        state.parts(process, pool);
    }
}
