package plateau.physics.result;

import java.util.List;
import java.util.stream.Stream;
import plateau.physics.plan.Point;
import plateau.physics.plan.Sweep;

/**
 * Everything known about one sweep.
 *
 * @param points one entry for each point of the sweep, in its order; or for each point that its searches have visited
 * @param searches none unless the sweep searches for thresholds
 */
public record SweepResult(
        Sweep sweep, List<Entry> points, List<Extrapolation> extrapolations, List<SearchResult> searches) {
    public SweepResult {
        points = List.copyOf(points);
        extrapolations = List.copyOf(extrapolations);
        searches = List.copyOf(searches);
    }

    public SweepResult(Sweep sweep, List<Entry> points, List<Extrapolation> extrapolations) {
        this(sweep, points, extrapolations, List.of());
    }

    public boolean isSearch() {
        return !searches.isEmpty();
    }

    /** All that must finish before the sweep is complete: its searches, then its points. */
    public List<Entry> searchesAndPoints() {
        return Stream.concat(searches.stream().map(SearchResult::asEntry), points.stream())
                .toList();
    }

    /**
     * A point and its result.
     *
     * @param progress the share of its work that is done, from 0 to 1
     */
    public record Entry(Point point, PointResult result, double progress) {}
}
