package plateau.physics.measure.network;

import java.io.IOException;
import plateau.physics.kernel.restart.Parts;
import plateau.physics.kernel.restart.SlidingPool;
import plateau.physics.kernel.scalar.FiniteProcess;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.stationary.SampledScalarWalk;
import plateau.physics.measure.stationary.StationarySetup;

/** One copy that restarts at once after each death, from the pool of some part. */
final class NetworkScalarWalk extends SampledScalarWalk {
    private final LivesByPart lives;
    private final int[][] onParts = new int[Parts.MOST][1];

    NetworkScalarWalk(FiniteSetting setting, FiniteProcess process, LivesByPart lives) {
        super(setting, process, StationarySetup.firstParticles(setting));
        this.lives = lives;
    }

    @Override
    protected void atStart() {
        lives.start(process.count());
    }

    @Override
    protected int[] restart() {
        return lives.restart(0);
    }

    @Override
    protected void sample() {
        if (lives.needsLocating()) {
            for (int[] onPart : onParts) {
                onPart[0] = 0;
            }
            for (int site : process.sites()) {
                int part = lives.parts().of(site);
                if (part != Parts.NONE) {
                    onParts[part][0]++;
                }
            }
            lives.locate(onParts);
        }
        boolean upstream =
                lives.upstream().filter(each -> each.holdsAny(process.sites())).isPresent();
        lives.tallySample(0, process.count(), process.isOccupied(lives.centre(0)), upstream, 1);
        if (process.count() == 1 && lives.needsLoneSites()) {
            lives.tallyLone(0, process.sites()[0], 1);
        }
    }

    @Override
    protected void endTick() {
        SlidingPool pool = lives.pools().of(lives.part(0));
        if (pool.wants(process.count())) {
            pool.store(process.sites());
        }
        lives.endTick();
    }

    @Override
    protected int part() {
        return lives.part(0);
    }

    @Override
    protected void transferRest(Transfer state) throws IOException {
        state.parts(process, lives);
    }
}
