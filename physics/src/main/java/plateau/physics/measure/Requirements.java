package plateau.physics.measure;

import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Key;
import plateau.physics.plan.Point;

/** Checks that several measures make of a point. Each returns the value that it checked. */
final class Requirements {
    private static final double LARGEST_LAMBDA = 10_000;
    private static final double LONGEST_WARMUP = 1e15;

    private Requirements() {}

    static double lambda(Point point) {
        double lambda = point.parameters().lambda().orElseThrow();
        if (!(lambda >= 0 && lambda <= LARGEST_LAMBDA)) {
            throw new InvalidPointException(
                    Key.LAMBDA,
                    "lambda must be from 0 to " + Point.decimal(LARGEST_LAMBDA) + ", not " + Point.decimal(lambda)
                            + ".");
        }
        return lambda;
    }

    static int finiteSites(Point point) {
        String need = "measure = " + point.measure() + " of the cp needs a finite graph";
        if (point.graph() instanceof GraphSpec.Tree) {
            throw new InvalidPointException(
                    Key.KIND, need + ", and the tree is unbounded. Use kind = random-regular, with a size.");
        }
        return (int) point.graph()
                .shape()
                .sites()
                .orElseThrow(() -> new InvalidPointException(Key.SIZE, need + ". Give the graph a size."));
    }

    static int initialParticles(Point point, int sites) {
        double density = point.parameters().initialDensity().orElse(1);
        long particles = Math.round(density * sites);
        if (particles < 1 || density > 1) {
            throw new InvalidPointException(
                    Key.INITIAL_DENSITY,
                    "initial-density = " + Point.decimal(density) + " makes " + particles + " particles on " + sites
                            + " sites. It must give at least one, and be at most 1.");
        }
        return (int) particles;
    }

    /** The warm-up in ticks: the user's, or else the given one. */
    static long warmup(Point point, double suitable) {
        return (long) Math.ceil(Math.min(point.parameters().warmup().orElse(suitable), LONGEST_WARMUP));
    }

    static void refuseLanes(Point point, String what) {
        if (point.parameters().kernel() == Kernel.LANES) {
            throw new InvalidPointException(Key.KERNEL, "kernel = lanes cannot run " + what + ". Use auto or scalar.");
        }
    }
}
