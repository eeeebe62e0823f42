package plateau.physics.measure.setup;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.lanes.Lanes;

/** Gives each copy in the lanes an initial configuration of its own, with a chance to pause after each. */
public final class LanesStart implements Fieldwise {
    private final Lanes lanes;
    private final int sites;
    private final RunStart start;
    private int filled;

    public LanesStart(Lanes lanes, int sites, RunStart start) {
        this.lanes = lanes;
        this.sites = sites;
        this.start = start;
    }

    /** Makes the next {@link #fill} begin again. */
    public void forget() {
        filled = 0;
    }

    /** Returns true once so many copies are ready, and the others empty. */
    public boolean fill(int copies, Effort effort) {
        if (filled == 0) {
            filled = start.particles() == sites ? copies : 0;
            lanes.reset(Math.min(filled, Long.SIZE));
        }
        while (filled < copies) {
            start.apply(lanes, filled++);
            effort.spend(start.particles());
            if (effort.isSpent()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        filled = state.of(filled);
    }
}
