package plateau.physics.measure.setup;

import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;

/** Checks that several measures make of a point. Each returns the value that it checked. */
public final class Requirements {

    private static final double LONGEST_WARMUP = 1e15;

    private Requirements() {}

    static int finiteSites(Point point) {
        String need = "measure = " + point.measure() + " of the cp needs a finite graph";
        if (point.graph().sites().isEmpty() && !point.graph().isLattice()) {
            throw InvalidPointException.ofKind(
                    need + ", and the tree is unbounded. Use kind = random-regular, with a size.");
        }
        return (int) point.graph()
                .sites()
                .orElseThrow(() -> new InvalidPointException(Parameter.SIZE, need + ". Give the graph a size."));
    }

    public static int initialParticles(Point point, int sites) {
        double density = point.parameters().get(Parameter.INITIAL_DENSITY);
        long particles = Math.round(density * sites);
        if (particles < 1) {
            throw new InvalidPointException(
                    Parameter.INITIAL_DENSITY,
                    "initial-density = " + Point.decimal(density) + " makes " + particles + " particles on " + sites
                            + " sites. It must give at least one, and be at most 1.");
        }
        return (int) particles;
    }

    /** The warm-up in ticks: the user's, or else the given one. */
    public static long warmup(Point point, double suitable) {
        return (long)
                Math.ceil(Math.min(point.parameters().find(Parameter.WARMUP).orElse(suitable), LONGEST_WARMUP));
    }

    public static void refuseLanes(Point point, String what) {
        if (point.parameters().get(Parameter.KERNEL) == Kernel.LANES) {
            throw new InvalidPointException(
                    Parameter.KERNEL, "kernel = lanes cannot run " + what + ". Use auto or scalar.");
        }
    }
}
