package plateau.physics.measure.setup;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.measure.Occupancy;
import plateau.physics.measure.Walk;

/** A walk whose kernel a {@link KernelTrial} chooses at its first step. Checkpoints keep the choice, so the trial runs once. */
final class ChosenWalk implements Walk, Fieldwise {
    private final BooleanSupplier trial;
    private final Function<Boolean, Walk> start;
    private boolean lanes;
    private @Nullable Walk walk;

    /** Takes the trial, which says whether to use the lanes, and the function that starts a walk with or without them. */
    ChosenWalk(BooleanSupplier trial, Function<Boolean, Walk> start) {
        this.trial = trial;
        this.start = start;
    }

    @Override
    public boolean advance(Effort effort) {
        if (walk == null) {
            lanes = trial.getAsBoolean();
            walk = start.apply(lanes);
        }
        return walk.advance(effort);
    }

    @Override
    public Occupancy occupancy() {
        return walk == null ? Occupancy.NONE : walk.occupancy();
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        if (state.of(walk != null)) {
            lanes = state.of(lanes);
            if (walk == null) {
                walk = start.apply(lanes);
            }
            state.parts(walk);
        }
    }
}
