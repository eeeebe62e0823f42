package plateau.physics.plan;

import java.util.List;

/**
 * Points that share a measure, a kind of graph and a budget.
 *
 * @param points distinct, and sorted by their parameters in the order of the columns of summary.csv
 */
public record Sweep(String name, List<Point> points, Budget budget) {
    public Sweep {
        points = List.copyOf(points);
    }
}
