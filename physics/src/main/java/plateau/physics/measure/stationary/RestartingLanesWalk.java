package plateau.physics.measure.stationary;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.restart.RestartPool;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.setup.LanesStart;
import plateau.physics.measure.setup.RunStart;
import plateau.physics.plan.Parameter;

/**
 * Many copies, sampled after a fixed number of steps, which has the same quasi-stationary law as continuous time. One that a
 * sample finds dead restarts from the pool before it is counted. A tick is a unit of time.
 */
public abstract class RestartingLanesWalk<P extends RestartPool> implements Walk, Fieldwise {
    protected final Lanes lanes;
    protected final P pool;

    /** Those of each copy at the last sample. */
    protected final int[] particles;

    private final int samplesPerTick;
    private final long stepsPerSample;
    private final LanesStart start;
    private final Runnable control;
    private final LifeTally lives;
    private final int[] origins;
    private int sample;
    private long steps;

    /** Takes what tallies the {@link DriftControl} of one sample. */
    protected RestartingLanesWalk(FiniteSetting setting, Lanes lanes, P pool, Runnable control, LifeTally lives) {
        this.lanes = lanes;
        this.pool = pool;
        this.control = control;
        samplesPerTick = samplesPerTick(lanes.stepRate(), setting);
        stepsPerSample = Math.round(lanes.stepRate() / samplesPerTick);
        this.lives = lives;
        // From a few particles, every copy could miss the part of a network on which the quasi-stationary state sits.
        boolean warmsUp = setting.point().parameters().find(Parameter.WARMUP).orElse(1.0) > 0;
        start = new LanesStart(
                lanes,
                setting.sites(),
                RunStart.scattered(setting.isProbed() && warmsUp ? setting.sites() : setting.initialParticles()));
        particles = new int[lanes.copies()];
        origins = new int[lanes.copies()];
    }

    /** A sample costs about as much as three steps a site. */
    private static int samplesPerTick(double stepRate, FiniteSetting setting) {
        double stepsPerSite = setting.point().graph().isRegular()
                ? setting.rates().attemptRate()
                : Math.min(30, stepRate / setting.sites());
        return (int) Math.max(1, Math.round(stepsPerSite / 3));
    }

    /** The exact length of a tick on a regular graph, which differs from 1 because it has a whole number of steps. */
    static double timePerTick(FiniteSetting setting) {
        double stepRate = setting.sites() * setting.rates().attemptRate();
        int samples = samplesPerTick(stepRate, setting);
        return (double) Math.round(stepRate / samples) * samples / stepRate;
    }

    @Override
    public final boolean advance(Effort effort) {
        if (!start.fill(lanes.copies(), effort)) {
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
            atSampleTime(effort);
        }
        endTick();
        sample = 0;
        return true;
    }

    protected abstract void atSampleTime(Effort effort);

    protected abstract void endTick();

    protected final void tallyControl(Effort effort) {
        control.run();
        effort.spend(stepsPerSample);
    }

    /** Tallies the particle number of each copy. */
    protected final void sample(Effort effort) {
        lanes.count(particles);
        for (int copy = 0; copy < particles.length; copy++) {
            if (particles[copy] == 0) {
                restart(copy);
                effort.spend(particles[copy]);
            }
            lives.tallySample(particles[copy], origins[copy]);
        }
        effort.spend(particles.length);
    }

    private void restart(int copy) {
        int[] configuration = pool.draw();
        for (int site : configuration) {
            lanes.add(copy, site);
        }
        particles[copy] = configuration.length;
        origins[copy] = configuration.length;
        lives.tallyRestart(configuration.length);
    }

    @Override
    public final void transfer(Transfer state) throws IOException {
        sample = state.of(sample);
        steps = state.of(steps);
        transferSampling(state);
        state.array(origins, origins.length);
        state.parts(start, lanes, pool);
    }

    /** The state of a walk that does not take every sample. */
    void transferSampling(Transfer state) throws IOException {}
}
