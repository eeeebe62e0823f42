package plateau.app.monitor;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import plateau.actors.api.Outcome;
import plateau.actors.api.RunEvent;
import plateau.app.folder.ResultsFolder;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Point;
import plateau.physics.result.CampaignResult;

/** Tells people and programs what one run is doing. It is used from one thread. */
public final class Monitor implements AutoCloseable {

    /** More would hold up the display and a stop. The others keep their place for the next time. */
    private static final int ESTIMATES_AT_ONCE = 2000;

    private final long startNanos;
    private final ResultsFolder folder;

    private final int threads;
    private final ProgressDisplay display;
    private final StatusWriter status;
    private final EventWriter events;
    private final Provenance provenance;

    private final Cadence progressCadence = new Cadence(Duration.ofSeconds(1), Duration.ofMinutes(1));
    private final Cadence estimateCadence = new Cadence(Duration.ofSeconds(1), Duration.ofMinutes(5));
    private final Map<Point, RunEvent.PointProgress> untoldEstimates = new LinkedHashMap<>();
    private final Map<String, RunEvent.Extrapolated> untoldFits = new LinkedHashMap<>();
    private final Set<String> sweepsWithoutTheory = new HashSet<>();
    private final Queue<Runnable> lateWarnings = new ConcurrentLinkedQueue<>();
    private boolean started;
    private TimeLeft timeLeft = new TimeLeft(0, 0);
    private long steps;
    private @Nullable String stopCause;

    /**
     * Marks the folder as running. The caller holds its lock.
     *
     * @param startNanos when the command began, by {@link System#nanoTime}
     */
    public Monitor(ResultsFolder folder, Campaign campaign, int threads, long startNanos, PrintWriter err)
            throws IOException {
        this.startNanos = startNanos;
        this.folder = folder;

        this.threads = threads;
        this.display = ProgressDisplay.onStandardError(err);
        this.status = new StatusWriter(folder, campaign);
        status.start((what, cause) -> lateWarnings.add(() -> couldNotWrite(what, cause)));
        EventWriter opened = new EventWriter(folder, display);
        this.events = opened;
        this.provenance = Provenance.read(folder, damaged -> opened.announce(Events.damage(damaged)));
    }

    public void accept(RunEvent event) {
        if (event instanceof RunEvent.Started started) {
            start(started);
        } else if (event instanceof RunEvent.Progress progress) {
            advance(progress);
        } else if (event instanceof RunEvent.PointProgress running) {
            untoldEstimates.put(running.point(), running);
        } else if (event instanceof RunEvent.Extrapolated fits) {
            untoldFits.put(fits.sweep(), fits);
        } else if (event instanceof RunEvent.PointFinished finished) {
            untoldEstimates.remove(finished.point());
            events.announce(Events.finished(finished));
        } else if (event instanceof RunEvent.RoundFinished round) {
            events.announce(Events.round(round));
        } else if (!(event instanceof RunEvent.TheoryFailed failed)
                || sweepsWithoutTheory.add(failed.point().sweep())) {
            events.announce(Events.incident(event));
        }
    }

    /** Shows these results in the status from now on. */
    public void follow(Supplier<CampaignResult> results) {
        status.follow(results);
    }

    /** Tells what is due. It is called after every event, and every second. */
    public void refresh() {
        while (!lateWarnings.isEmpty()) {
            lateWarnings.remove().run();
        }
        if (!started) {
            display.showOpening(elapsed(), status.overall().points());
        }
        if (!(untoldEstimates.isEmpty() && untoldFits.isEmpty()) && estimateCadence.isDue()) {
            tellEstimates();
        }
    }

    /** Warns of a file that the simulation can do without, once for each cause. */
    public void couldNotWrite(String what, Exception cause) {
        events.couldNotWrite(what, cause);
    }

    public void warn(String message) {
        events.announce(new Event(Event.Kind.WARNING, message));
    }

    /** The words for damage, a warning or another incident. */
    public static String sentence(RunEvent incident) {
        return Events.incident(incident).message();
    }

    /** The time since the command began. */
    public Duration age() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    public void stopping(String cause) {
        stopCause = cause;
        events.announce(new Event(Event.Kind.STOPPING, cause + " Saving...").with("cause", cause));
    }

    /** Tells the last estimates, and frees the terminal for the table of results. */
    public void settle() {
        tellEstimates();
        display.clear();
    }

    /** Records how the run ended. The points' last figures are left out of the status if the deadline comes first. */
    public void end(Outcome outcome, CompletableFuture<?> deadline) {
        display.clear();
        CampaignProgress last = status.overall();
        double progress = outcome instanceof Outcome.Complete ? 1 : last.progress();
        status.update(CampaignProgress.idle(
                progress,
                outcome instanceof Outcome.Complete ? last.points() : last.finished(),
                last.points(),
                elapsed()));
        Status ended = statusAfter(outcome);
        events.attempt("the status", () -> status.end(ended, deadline));
        events.attempt("provenance.json", () -> provenance.ended(ended, steps));
        events.announce(Events.ended(ended, outcome, folder, started));
    }

    private Status statusAfter(Outcome outcome) {
        if (outcome instanceof Outcome.Failed failed) {
            return status.brief(RunState.FAILED, failed.cause());
        }
        return outcome instanceof Outcome.Stopped
                ? status.brief(RunState.STOPPED, stopCause)
                : status.brief(RunState.COMPLETE, null);
    }

    private void start(RunEvent.Started started) {
        this.started = true;
        timeLeft = new TimeLeft(elapsed(), started.progress());
        status.update(CampaignProgress.idle(started.progress(), started.finishedPoints(), started.points(), elapsed()));
        events.announce(Events.started(started, threads, status.previousState()));
        events.attempt("provenance.json", () -> provenance.started(started.kernels(), threads, started.journal()));
    }

    private void advance(RunEvent.Progress progress) {
        double elapsed = elapsed();
        CampaignProgress overall = new CampaignProgress(
                progress.progress(),
                progress.finishedPoints(),
                progress.points(),
                elapsed,
                Json.known(timeLeft.update(elapsed, progress.progress())),
                progress.stepsPerSecond(),
                progress.workers());
        steps = progress.steps();
        status.update(overall);
        display.show(overall);
        if (progressCadence.isDue()) {
            events.announce(Events.progress(overall));
        }
    }

    private void tellEstimates() {
        Iterator<RunEvent.PointProgress> eldestFirst = untoldEstimates.values().iterator();
        for (int told = 0; told < ESTIMATES_AT_ONCE && eldestFirst.hasNext(); told++) {
            events.announce(Events.estimate(eldestFirst.next()));
            eldestFirst.remove();
        }
        untoldFits.values().forEach(fits -> Events.extrapolations(fits).forEach(events::announce));

        untoldFits.clear();
    }

    private double elapsed() {
        return age().toMillis() / 1e3;
    }

    @Override
    public void close() throws IOException {
        display.clear();
        status.close();
        events.close();
    }
}
