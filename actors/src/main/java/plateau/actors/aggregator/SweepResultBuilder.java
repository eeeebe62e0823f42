package plateau.actors.aggregator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import plateau.actors.api.RunEvent;
import plateau.physics.extrapolation.Extrapolations;
import plateau.physics.plan.Sweep;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;
import plateau.physics.result.SweepResult;

/** Collects a sweep's results. It publishes them before it sends the events about what has changed. */
final class SweepResultBuilder {
    private static final long EVENT_INTERVAL = TimeUnit.SECONDS.toNanos(2);
    private static final double ALMOST_DONE = 0.99;

    private final Sweep sweep;
    private final AggregatorContext shared;
    private final List<SweepResult.Entry> entries;
    private final long[] announced;
    private final List<RunEvent> events = new ArrayList<>();
    private List<Extrapolation> extrapolations = List.of();
    private boolean fitsAreStale;

    SweepResultBuilder(Sweep sweep, AggregatorContext shared) {
        this.sweep = sweep;
        this.shared = shared;
        this.entries = new ArrayList<>(LatestResults.blank(sweep).points());
        this.announced = new long[entries.size()];
        Arrays.fill(announced, System.nanoTime() - EVENT_INTERVAL);
    }

    void enter(PointPlan plan, PointResult result) {
        boolean wasPartial = isPartial(entries.get(plan.index()).result());
        shared.results().post(plan, isPartial(result) ? shareOfPrecision(result) : 1);
        double progress = shared.results().progress(plan);
        entries.set(plan.index(), new SweepResult.Entry(plan.point(), result, progress));
        fitsAreStale = true;
        long now = System.nanoTime();
        if (wasPartial && !isPartial(result)) {
            events.add(new RunEvent.PointFinished(plan.point(), result));
        } else if (isPartial(result) && now - announced[plan.index()] >= EVENT_INTERVAL) {
            announced[plan.index()] = now;
            events.add(new RunEvent.PointProgress(plan.point(), progress, result));
        }
    }

    /** Lets the next results be announced at once. */
    void forgetAnnouncements() {
        Arrays.fill(announced, System.nanoTime() - EVENT_INTERVAL);
        events.clear();
    }

    void extrapolate() {
        if (fitsAreStale) {
            extrapolations = Extrapolations.of(sweep, List.copyOf(entries));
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
        shared.results().post(new SweepResult(sweep, entries, extrapolations));
        events.forEach(shared.environment()::announce);
        events.clear();
    }

    /** An error falls as one over the root of the work, which tells how far a point is on its way to a precision. */
    private double shareOfPrecision(PointResult result) {
        if (sweep.budget().precision().isEmpty()
                || result.observables().isEmpty()
                || result.flags().contains(Flag.TOO_SHORT)) {
            return 0;
        }
        double ratio = sweep.budget().precision().getAsDouble()
                / result.observables().get(0).estimate().error();
        return Double.isFinite(ratio) ? Math.min(ALMOST_DONE, ratio * ratio) : 0;
    }

    private static boolean isPartial(PointResult result) {
        return result.flags().contains(Flag.PARTIAL);
    }
}
