package plateau.physics.measure.stationary;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.measure.Walk;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.setup.LanesStart;
import plateau.physics.measure.setup.RunStart;

/**
 * Many copies, sampled after a fixed number of steps, which has the same quasi-stationary law as continuous time.
 * A tick is a unit of time.
 */
public abstract class SampledLanesWalk implements Walk, Fieldwise {
    protected final Lanes lanes;

    /** Those of each copy at the last sample. */
    protected final int[] particles;

    private final int samplesPerTick;
    private final long stepsPerSample;
    private final LanesStart start;
    private final Runnable control;
    private int sample;
    private long steps;

    /** Takes what tallies the {@link DriftControl} of one sample. */
    protected SampledLanesWalk(FiniteSetting setting, Lanes lanes, Runnable control) {
        this.lanes = lanes;
        this.control = control;
        samplesPerTick = samplesPerTick(lanes.stepRate(), setting);
        stepsPerSample = Math.round(lanes.stepRate() / samplesPerTick);
        start = new LanesStart(lanes, setting.sites(), RunStart.scattered(StationarySetup.firstParticles(setting)));
        particles = new int[lanes.copies()];
    }

    /** A sample costs about as much as three steps a site. */
    private static int samplesPerTick(double stepRate, FiniteSetting setting) {
        double stepsPerSite = setting.point().graph().isRegular()
                ? setting.rates().attemptRate()
                : Math.min(30, stepRate / setting.sites());
        // A life may be as short as a lone particle's on the safest site, and a life must last to its next sample to
        // count.
        double leastDeathRate = setting.point().graph().deathRates().least();
        return (int) Math.max((long) Math.ceil(leastDeathRate), Math.round(stepsPerSite / 3));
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

    /** Puts a dead copy on these sites. */
    protected final void occupy(int copy, int[] sites, Effort effort) {
        for (int site : sites) {
            lanes.add(copy, site);
        }
        particles[copy] = sites.length;
        effort.spend(sites.length);
    }

    @Override
    public final void transfer(Transfer state) throws IOException {
        sample = state.of(sample);
        steps = state.of(steps);
        transferBeforeLanes(state);
        state.parts(start, lanes);
        transferAfterLanes(state);
    }

    protected abstract void transferBeforeLanes(Transfer state) throws IOException;

    protected void transferAfterLanes(Transfer state) throws IOException {}
}
