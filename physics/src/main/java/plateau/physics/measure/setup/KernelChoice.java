package plateau.physics.measure.setup;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import plateau.physics.measure.KernelName;
import plateau.physics.measure.Walk;

/** The kernel that a point of the contact process runs on. */
public enum KernelChoice {
    SCALAR,
    LANES,
    /** One of the others, as a {@link KernelTrial} finds. No formula knows how much of an irregular graph is occupied. */
    AUTO;

    /** The one of a measure's three kernels that this stands for. */
    public KernelName among(KernelName scalar, KernelName lanes, KernelName auto) {
        return switch (this) {
            case SCALAR -> scalar;
            case LANES -> lanes;
            case AUTO -> auto;
        };
    }

    public boolean mayUseLanes() {
        return this != SCALAR;
    }

    /** Takes the trial, and the function that starts a walk with or without lanes. */
    public Walk start(BooleanSupplier trial, Function<Boolean, Walk> start) {
        return this == AUTO ? new ChosenWalk(trial, start) : start.apply(this == LANES);
    }
}
