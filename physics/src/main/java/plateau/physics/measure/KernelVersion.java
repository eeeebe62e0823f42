package plateau.physics.measure;

import plateau.physics.plan.Point;

/**
 * The version of a point's kernel. It fixes all that the point computes: its random path, its checkpoints, its estimates,
 * and where a {@code precision} stops it. A stored point keeps its version, and a new one takes the latest.
 */
public final class KernelVersion {
    private static final int LATEST = 2;

    private KernelVersion() {}

    /** Whether the point was stored with version 1. */
    public static boolean isFirst(Point point) {
        return point.pinnedKernel().filter(kernel -> kernel.endsWith("/1")).isPresent();
    }

    /** Such as {@code stationary-scalar/2}. */
    public static String name(String kernel, Point point) {
        return kernel + "/" + (isFirst(point) ? 1 : LATEST);
    }
}
