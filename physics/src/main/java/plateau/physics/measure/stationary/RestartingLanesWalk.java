package plateau.physics.measure.stationary;

import java.io.IOException;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.restart.RestartPool;
import plateau.physics.measure.setup.FiniteSetting;

/** Many copies with a single pool. One that a sample finds dead restarts from it before it is counted. */
public abstract class RestartingLanesWalk<P extends RestartPool> extends SampledLanesWalk {
    protected final P pool;

    private final LifeTally lives;
    private final int[] origins;

    protected RestartingLanesWalk(FiniteSetting setting, Lanes lanes, P pool, Runnable control, LifeTally lives) {
        super(setting, lanes, control);
        this.pool = pool;
        this.lives = lives;
        origins = new int[lanes.copies()];
    }

    /** Tallies the particle number of each copy. */
    protected final void sample(Effort effort) {
        lanes.count(particles);
        for (int copy = 0; copy < particles.length; copy++) {
            if (particles[copy] == 0) {
                occupy(copy, pool.draw(), effort);
                origins[copy] = particles[copy];
                lives.tallyRestart(particles[copy]);
            }
            lives.tallySample(particles[copy], origins[copy]);
        }
        effort.spend(particles.length);
    }

    @Override
    protected void transferBeforeLanes(Transfer state) throws IOException {
        state.array(origins, origins.length);
    }

    @Override
    protected final void transferAfterLanes(Transfer state) throws IOException {
        state.parts(pool);
    }
}
