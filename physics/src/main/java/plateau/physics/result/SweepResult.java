package plateau.physics.result;

import java.util.List;
import plateau.physics.plan.Point;
import plateau.physics.plan.Sweep;

/**
 * Everything known about one sweep.
 *
 * @param points one entry for each point of the sweep, in its order
 */
public record SweepResult(Sweep sweep, List<Entry> points, List<Extrapolation> extrapolations) {
    public SweepResult {
        points = List.copyOf(points);
        extrapolations = List.copyOf(extrapolations);
    }

    /**
     * A point and its result.
     *
     * @param progress the share of its work that is done, from 0 to 1
     */
    public record Entry(Point point, PointResult result, double progress) {}
}
