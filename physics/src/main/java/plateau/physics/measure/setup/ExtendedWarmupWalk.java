package plateau.physics.measure.setup;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.measure.Occupancy;
import plateau.physics.measure.Walk;

/** A walk whose last tick of warm-up goes on for as long as a condition holds. */
public final class ExtendedWarmupWalk implements Walk, Fieldwise {
    private final Walk walk;
    private final BooleanSupplier wanted;
    private long warmupLeft;

    public ExtendedWarmupWalk(Walk walk, long warmupTicks, BooleanSupplier wanted) {
        this.walk = walk;
        this.wanted = wanted;
        warmupLeft = warmupTicks;
    }

    @Override
    public boolean advance(Effort effort) {
        do {
            if (effort.isSpent() || !walk.advance(effort)) {
                return false;
            }
        } while (warmupLeft == 1 && wanted.getAsBoolean());
        warmupLeft = Math.max(0, warmupLeft - 1);
        return true;
    }

    @Override
    public Occupancy occupancy() {
        return walk.occupancy();
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        warmupLeft = state.of(warmupLeft);
        state.parts(walk);
    }
}
