package plateau.app.monitor;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import plateau.actors.api.Outcome;
import plateau.actors.api.RunEvent;
import plateau.app.folder.ResultsFolder;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Point;
import plateau.physics.result.CampaignResult;

/** Tells people and programs what one run is doing. It is used from one thread. */
public final class Monitor implements AutoCloseable {
    /** The status may take one part in this many of one core. */
    private static final int STATUS_REST_FACTOR = 200;

    private final long startNanos;
    private final ResultsFolder folder;

    private final int threads;
    private final ProgressDisplay display;
    private final StatusKeeper status;
    private final Announcer announcer;
    private final Provenance provenance;

    private final Pace statusPace = new Pace(Duration.ofSeconds(1), Duration.ofSeconds(5));
    private final Pace progressPace = new Pace(Duration.ofSeconds(1), Duration.ofMinutes(1));
    private final Pace estimatePace = new Pace(Duration.ofSeconds(1), Duration.ofMinutes(5));
    private final Map<Point, RunEvent.PointProgress> untoldEstimates = new LinkedHashMap<>();
    private final Map<String, RunEvent.Extrapolated> untoldFits = new LinkedHashMap<>();
    private TimeLeft timeLeft = new TimeLeft(0, 0);
    private long steps;
    private @Nullable String stopCause;

    /** Writes a file. */
    @FunctionalInterface
    public interface Writing {
        void run() throws IOException;
    }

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
        this.status = new StatusKeeper(folder, campaign);
        status.writeRunning();
        Announcer opened = new Announcer(folder, display);
        this.announcer = opened;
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
            announcer.announce(Events.finished(finished));
        } else {
            announcer.announce(Events.incident(event));
        }
    }

    /** Writes the status and the running estimates, where they are due. */
    public void refresh(CampaignResult result) {
        statusPace.runIfDue(STATUS_REST_FACTOR, () -> {
            status.update(result);
            announcer.attempt("the status", status::writeRunning);
        });
        if (!(untoldEstimates.isEmpty() && untoldFits.isEmpty()) && estimatePace.isDue()) {
            tellEstimates();
        }
    }

    /** Warns of a file that the simulation can do without, once for each cause. */
    public void couldNotWrite(String what, Exception cause) {
        announcer.couldNotWrite(what, cause);
    }

    public void warn(String message) {
        announcer.announce(new Event(Event.Kind.WARNING, message));
    }

    /** What was damaged, and where its remains are. */
    public static String sentence(RunEvent.Damaged damaged) {
        return Events.damage(damaged).message();
    }

    /** The time since the command began. */
    public Duration age() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    public void stopping(String cause) {
        stopCause = cause;
        announcer.announce(new Event(Event.Kind.STOPPING, cause + " Saving...").with("cause", cause));
    }

    /** Takes note of the last results, and frees the terminal for their table. */
    public void settle(CampaignResult result) {
        tellEstimates();
        status.update(result);
        display.clear();
    }

    /** Records how the run ended. */
    public void end(Outcome outcome) {
        display.clear();
        Headway last = status.headway();
        double progress = outcome instanceof Outcome.Complete ? 1 : last.progress();
        status.update(Headway.idle(progress, status.finished(), last.points(), elapsed()));
        Status ended = statusAfter(outcome);
        announcer.attempt("the status", () -> ended.write(folder));
        announcer.attempt("provenance.json", () -> provenance.ended(ended, steps));
        announcer.announce(Events.ended(ended, outcome, folder.toString()));
    }

    private Status statusAfter(Outcome outcome) {
        if (outcome instanceof Outcome.Failed failed) {
            return status.status(State.FAILED, failed.cause());
        }
        return outcome instanceof Outcome.Stopped
                ? status.status(State.STOPPED, stopCause)
                : status.status(State.COMPLETE, null);
    }

    private void start(RunEvent.Started started) {
        timeLeft = new TimeLeft(elapsed(), started.progress());
        status.update(Headway.idle(started.progress(), started.finishedPoints(), started.points(), elapsed()));
        announcer.announce(Events.started(started, threads, status.previousState()));
        announcer.attempt("provenance.json", () -> provenance.started(started.kernels(), threads, started.journal()));
    }

    private void advance(RunEvent.Progress progress) {
        double elapsed = elapsed();
        Headway headway = new Headway(
                progress.progress(),
                progress.finishedPoints(),
                status.headway().points(),
                elapsed,
                Json.known(timeLeft.update(elapsed, progress.progress())),
                progress.stepsPerSecond(),
                progress.workers().stream().map(Headway.Worker::of).toList());
        steps = progress.steps();
        status.update(headway);
        display.show(headway);
        if (progressPace.isDue()) {
            announcer.announce(Events.progress(headway));
        }
    }

    private void tellEstimates() {
        untoldEstimates.values().forEach(running -> announcer.announce(Events.estimate(running)));
        untoldFits.values().forEach(fits -> Events.extrapolations(fits).forEach(announcer::announce));
        untoldEstimates.clear();
        untoldFits.clear();
    }

    private double elapsed() {
        return age().toMillis() / 1e3;
    }

    @Override
    public void close() throws IOException {
        display.clear();
        announcer.close();
    }
}
