package plateau.actors.aggregator;

import plateau.actors.api.StateException;

/** Guards against continuing a point with a kernel that would draw other numbers. */
public final class Kernels {
    private Kernels() {}

    /** Throws unless the point's kernel is the one that wrote its stored state. */
    public static void require(PointPlan plan, String stored) {
        String present = plan.measurement().kernel();
        if (!present.equals(stored)) {
            throw new StateException("The point " + plan.key() + " was begun with the kernel '" + stored
                    + "', and this Plateau has '" + present
                    + "'. Continue with the Plateau that began it, or run the campaign into a new folder.");
        }
    }
}
