package plateau.app.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import plateau.actors.CampaignRun;
import plateau.actors.api.Outcome;
import plateau.actors.api.RunEvent;
import plateau.actors.api.RunSettings;
import plateau.actors.system.Waiting;
import plateau.app.campaign.StoredCampaign;
import plateau.app.error.ExitCode;
import plateau.app.files.Background;
import plateau.app.folder.DiskFault;
import plateau.app.folder.ResultsFolder;
import plateau.app.monitor.Monitor;
import plateau.app.report.TextReport;
import plateau.physics.result.CampaignResult;

/** One run of a campaign, from the start of its actors to its exit code. Other threads reach it through an inbox. */
final class Simulation {
    /** However slow the start, a run with a time limit gets some work done. */
    private static final Duration LEAST_WORK = Duration.ofMillis(500);

    private final LockedCampaign locked;
    private final ResultsFolder folder;
    private final RunOptions.Checked options;
    private final Monitor monitor;
    private final StopTriggers stop;
    private final BlockingQueue<Runnable> inbox = new LinkedBlockingQueue<>();
    private final CompletableFuture<Void> started = new CompletableFuture<>();
    private boolean ended;

    Simulation(LockedCampaign locked, RunOptions.Checked options, Monitor monitor, StopTriggers stop) {
        this.locked = locked;
        this.folder = locked.folder();
        this.options = options;
        this.monitor = monitor;
        this.stop = stop;
    }

    ExitCode run(PrintWriter out) throws InterruptedException {
        RunSettings settings = new RunSettings(
                folder.state(),
                locked.threads(),
                digest -> StoredCampaign.networkFile(folder.root(), digest),
                options.listen());
        try (ResultWriter writer = new ResultWriter(
                folder.root(), locked.sites(), (what, cause) -> inbox.add(() -> monitor.couldNotWrite(what, cause)))) {
            CampaignRun run = CampaignRun.start(locked.campaign(), settings, event -> inbox.add(() -> hear(event)));
            Outcome outcome = follow(run, writer);
            return end(started.isDone() ? publish(writer, run.result(), outcome, out) : outcome);
        }
    }

    private Outcome follow(CampaignRun run, ResultWriter writer) throws InterruptedException {
        try {
            stop.onRequest(cause -> {
                inbox.add(() -> monitor.stopping(cause));
                writer.stopRefreshing();
                run.stop();
            });
            var unusedStart = started.thenRun(() -> {
                writer.keepRefreshing(run::result);
                monitor.follow(run::result);
            });
            var unusedEnd = run.outcome().thenRun(() -> inbox.add(() -> ended = true));
            while (!ended) {
                Optional.ofNullable(inbox.poll(1, TimeUnit.SECONDS)).ifPresent(Runnable::run);
                monitor.refresh();
            }
        } finally {
            // Whatever went wrong here, the journal must be closed before the lock is given up.
            run.stop();
            run.outcome().join();
        }
        return run.outcome().join();
    }

    private void hear(RunEvent event) {
        if (event instanceof RunEvent.Started) {
            options.maxTime().ifPresent(this::limitTime);
            started.complete(null);
        }
        monitor.accept(event);
    }

    private void limitTime(Duration limit) {
        Duration left = limit.minus(monitor.age());
        stop.requestAfter(left.compareTo(LEAST_WORK) > 0 ? left : LEAST_WORK, "The time given by --max-time is up.");
    }

    /** A campaign is not complete until its result files are written, though its table is printed in any case. */
    private Outcome publish(ResultWriter writer, CampaignResult result, Outcome outcome, PrintWriter out) {
        CompletableFuture<Void> written = writer.finish(result);
        monitor.settle();
        CompletableFuture<String> table = CompletableFuture.supplyAsync(() -> TextReport.of(result, locked.sites()));
        Waiting.forAny(table, stop.overdue());
        out.print(table.getNow(""));
        out.flush();
        try {
            Background.await(written, stop.overdue());
        } catch (IOException e) {
            String cause = "The result files could not be written. " + DiskFault.sentence(folder.root(), e);
            return outcome instanceof Outcome.Failed ? outcome : new Outcome.Failed(cause);
        }
        if (written.isDone() && table.isDone()) {
            return outcome;
        }
        monitor.warn("There was no time to refresh every result file. " + folder.command("report") + " does that.");
        return outcome instanceof Outcome.Complete ? new Outcome.Stopped(true) : outcome;
    }

    private ExitCode end(Outcome outcome) {
        monitor.end(outcome, stop.lastMoment());
        if (outcome instanceof Outcome.Failed) {
            return ExitCode.FAILURE;
        }
        return outcome instanceof Outcome.Stopped ? ExitCode.STOPPED_EARLY : ExitCode.COMPLETE;
    }
}
