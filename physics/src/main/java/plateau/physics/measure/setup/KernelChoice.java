package plateau.physics.measure.setup;

import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import plateau.physics.measure.KernelVersion;
import plateau.physics.measure.Walk;
import plateau.physics.plan.Point;

/** The kernel that a point of the contact process runs on. */
public enum KernelChoice {
    SCALAR,
    LANES,
    /** One of the others, as a {@link KernelTrial} finds. No formula knows how much of an irregular graph is occupied. */
    AUTO;

    /** Such as {@code decay-lanes/2}. */
    public String name(String measure, Point point) {
        return KernelVersion.name(measure + "-" + name().toLowerCase(Locale.ROOT), point);
    }

    public boolean mayUseLanes() {
        return this != SCALAR;
    }

    /** Takes the trial, and the function that starts a walk with or without lanes. */
    public Walk start(BooleanSupplier trial, Function<Boolean, Walk> start) {
        return this == AUTO ? new ChosenWalk(trial, start) : start.apply(this == LANES);
    }
}
