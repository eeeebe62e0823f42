package plateau.physics.measure.stationary;

import java.io.IOException;
import plateau.physics.kernel.restart.RestartPool;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.setup.FiniteSetting;

/** One copy that restarts from a single pool. */
public final class StationaryScalarWalk extends SampledScalarWalk {
    private final RestartPool pool;
    private final LifeTally lives;
    private int origin = LifeTally.FIRST_LIFE;

    public StationaryScalarWalk(FiniteSetting setting, FiniteProcess process, RestartPool pool, LifeTally lives) {
        super(setting, process, setting.initialParticles());
        this.pool = pool;
        this.lives = lives;
    }

    @Override
    protected int[] restart() {
        int[] sites = pool.draw();
        origin = sites.length;
        lives.tallyRestart(origin);
        return sites;
    }

    @Override
    protected void sample() {
        lives.tallySample(process.count(), origin);
    }

    @Override
    protected void endTick() {
        if (pool.wants(process.count())) {
            pool.store(process.sites());
        }
    }

    @Override
    protected void transferRest(Transfer state) throws IOException {
        origin = state.of(origin);
        state.parts(process, pool);
    }
}
