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

/** The latest results of a sweep. It posts them to the scoreboard, and only then announces what has changed. */
final class SweepSheet {
    private static final long CALM = TimeUnit.SECONDS.toNanos(2);
    private static final double ALMOST_DONE = 0.99;

    private final Sweep sweep;
    private final Workshop workshop;
    private final List<SweepResult.Entry> entries;
    private final long[] announced;
    private final List<RunEvent> news = new ArrayList<>();
    private List<Extrapolation> extrapolations = List.of();
    private boolean fitsAreStale;

    SweepSheet(Sweep sweep, Workshop workshop) {
        this.sweep = sweep;
        this.workshop = workshop;
        this.entries = new ArrayList<>(Scoreboard.blank(sweep).points());
        this.announced = new long[entries.size()];
        Arrays.fill(announced, System.nanoTime() - CALM);
    }

    void enter(PointPlan plan, PointResult result) {
        boolean wasPartial = isPartial(entries.get(plan.index()).result());
        workshop.scoreboard().post(plan, isPartial(result) ? shareOfPrecision(result) : 1);
        double progress = workshop.scoreboard().progress(plan);
        entries.set(plan.index(), new SweepResult.Entry(plan.point(), result, progress));
        fitsAreStale = true;
        long now = System.nanoTime();
        if (wasPartial && !isPartial(result)) {
            news.add(new RunEvent.PointFinished(plan.point(), result));
        } else if (isPartial(result) && now - announced[plan.index()] >= CALM) {
            announced[plan.index()] = now;
            news.add(new RunEvent.PointProgress(plan.point(), progress, result));
        }
    }

    /** Lets the next results be announced at once. */
    void forgetAnnouncements() {
        Arrays.fill(announced, System.nanoTime() - CALM);
        news.clear();
    }

    void extrapolate() {
        if (fitsAreStale) {
            extrapolations = Extrapolations.of(sweep, List.copyOf(entries));
            fitsAreStale = false;
            if (!extrapolations.isEmpty()) {
                news.add(new RunEvent.Extrapolated(sweep.name(), extrapolations));
            }
        }
    }

    boolean fitsAreStale() {
        return fitsAreStale;
    }

    void publish() {
        workshop.scoreboard().post(new SweepResult(sweep, entries, extrapolations));
        news.forEach(workshop.surroundings()::announce);
        news.clear();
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
