package plateau.actors.aggregator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import plateau.actors.api.RunEvent;
import plateau.physics.extrapolation.Extrapolations;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Point;
import plateau.physics.plan.Sweep;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;
import plateau.physics.result.SearchResult;
import plateau.physics.result.SweepResult;
import plateau.physics.search.Search;

/** Collects a sweep's results. It publishes them before it sends the events about what has changed. */
final class SweepResultBuilder {
    private static final long EVENT_INTERVAL = TimeUnit.SECONDS.toNanos(2);
    private static final double ALMOST_DONE = 0.99;

    private final Sweep sweep;
    private final AggregatorContext shared;
    private final List<SweepResult.Entry> entries;
    private final List<SearchResult> searches;
    private final Map<Integer, Long> announced = new HashMap<>();
    private final List<RunEvent> events = new ArrayList<>();
    private List<Extrapolation> extrapolations;
    private boolean fitsAreStale;

    SweepResultBuilder(Sweep sweep, AggregatorContext shared) {
        this.sweep = sweep;
        this.shared = shared;
        SweepResult blank = LatestResults.blank(sweep);
        this.entries = new ArrayList<>(blank.points());
        this.searches = new ArrayList<>(blank.searches());
        this.extrapolations = blank.extrapolations();
    }

    /** Adds a point that a search visits. */
    void add(PointPlan plan) {
        entries.add(new SweepResult.Entry(plan.point(), LatestResults.NOTHING, 0));
    }

    void enter(int search, SearchResult result) {
        fitsAreStale = !result.equals(searches.set(search, result));
        extrapolate();
    }

    void enter(PointPlan plan, PointResult result) {
        boolean wasPartial = isPartial(entries.get(plan.index()).result());
        shared.results().post(plan, isPartial(result) ? shareOfPrecision(plan.budget(), result) : 1);
        double progress = shared.results().progress(plan);
        entries.set(plan.index(), new SweepResult.Entry(plan.point(), result, progress));
        fitsAreStale |= searches.isEmpty();
        long now = System.nanoTime();
        if (wasPartial && !isPartial(result)) {
            events.add(new RunEvent.PointFinished(plan.point(), result));
        } else if (isPartial(result)
                && now - announced.getOrDefault(plan.index(), now - EVENT_INTERVAL) >= EVENT_INTERVAL) {
            announced.put(plan.index(), now);
            events.add(new RunEvent.PointProgress(plan.point(), progress, result));
        }
    }

    /** Lets the next results be announced at once. */
    void forgetAnnouncements() {
        announced.clear();
        events.clear();
    }

    void extrapolate() {
        if (fitsAreStale) {
            extrapolations =
                    searches.isEmpty() ? Extrapolations.of(sweep, List.copyOf(entries)) : Search.results(searches);
            fitsAreStale = false;
            if (!extrapolations.isEmpty()) {
                events.add(new RunEvent.Extrapolated(sweep.name(), extrapolations));
            }
        }
    }

    boolean fitsAreStale() {
        return fitsAreStale;
    }

    void publish() {
        // Several searches add their points in an order that depends on the clock.
        List<SweepResult.Entry> sorted = searches.isEmpty()
                ? entries
                : entries.stream()
                        .sorted(Comparator.comparing(SweepResult.Entry::point, Point.order()))
                        .toList();
        shared.results().post(new SweepResult(sweep, sorted, extrapolations, searches));
        events.forEach(shared.environment()::announce);
        events.clear();
    }

    /** An error falls as one over the root of the work, which tells how far a point is on its way to a precision. */
    private static double shareOfPrecision(Budget budget, PointResult result) {
        if (budget.precision().isEmpty()
                || result.observables().isEmpty()
                || result.flags().contains(Flag.TOO_SHORT)) {
            return 0;
        }
        double ratio = budget.precision().getAsDouble()
                / result.observables().get(0).estimate().error();
        return Double.isFinite(ratio) ? Math.min(ALMOST_DONE, ratio * ratio) : 0;
    }

    private static boolean isPartial(PointResult result) {
        return result.flags().contains(Flag.PARTIAL);
    }
}
