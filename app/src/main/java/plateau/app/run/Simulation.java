package plateau.app.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import plateau.actors.CampaignRun;
import plateau.actors.api.Outcome;
import plateau.actors.api.RunEvent;
import plateau.actors.api.RunSettings;
import plateau.app.campaign.StoredCampaign;
import plateau.app.error.ExitCode;
import plateau.app.folder.DiskFault;
import plateau.app.folder.ResultsFolder;
import plateau.app.monitor.Monitor;
import plateau.app.monitor.Pace;
import plateau.app.report.TextReport;
import plateau.app.results.ResultFiles;
import plateau.physics.result.CampaignResult;

/** One run of a campaign, from the start of its actors to its exit code. All writing is done on the calling thread. */
final class Simulation {
    /** Refreshing the tables, and the report, may each take one part in this many of one core. */
    private static final int REST_FACTOR = 200;

    /** However slow the start, a run with a time limit gets some work done. */
    private static final Duration LEAST_WORK = Duration.ofMillis(500);

    private final Claim claim;
    private final RunOptions.Checked options;
    private final Monitor monitor;
    private final StopRequest stop;
    private final ResultFiles files;
    private final Pace tablePace = new Pace(Duration.ofSeconds(3), Duration.ofMinutes(1));
    private final Pace reportPace = new Pace(Duration.ofSeconds(20), Duration.ofMinutes(5));
    private final BlockingQueue<Runnable> inbox = new LinkedBlockingQueue<>();
    private boolean started;
    private boolean ended;
    private volatile boolean stopping;

    Simulation(Claim claim, RunOptions.Checked options, Monitor monitor, StopRequest stop) {
        this.claim = claim;
        this.options = options;
        this.monitor = monitor;
        this.stop = stop;
        this.files = new ResultFiles(claim.folder().root());
    }

    ExitCode run(PrintWriter out) throws InterruptedException {
        ResultsFolder folder = claim.folder();
        RunSettings settings = new RunSettings(
                folder.state(),
                claim.threads(),
                digest -> StoredCampaign.networkFile(folder.root(), digest),
                options.listen());
        CampaignRun run = CampaignRun.start(claim.campaign(), settings, event -> inbox.add(() -> hear(event)));
        Outcome outcome = follow(run);
        return end(started ? publish(run.result(), outcome, out) : outcome);
    }

    private Outcome follow(CampaignRun run) throws InterruptedException {
        try {
            stop.onRequest(cause -> {
                stopping = true;
                inbox.add(() -> monitor.stopping(cause));
                run.stop();
            });
            var unused = run.outcome().thenRun(() -> inbox.add(() -> ended = true));
            while (!ended) {
                inbox.take().run();
                if (started && !stopping && !run.outcome().isDone()) {
                    refresh(run.result());
                }
            }
        } finally {
            // Whatever went wrong here, the journal must be closed before the lock is given up.
            run.stop();
            run.outcome().join();
        }
        return run.outcome().join();
    }

    private void hear(RunEvent event) {
        monitor.accept(event);
        if (event instanceof RunEvent.Started) {
            started = true;
            options.maxTime().ifPresent(this::limitTime);
        }
    }

    private void limitTime(Duration limit) {
        Duration left = limit.minus(monitor.age());
        stop.requestAfter(left.compareTo(LEAST_WORK) > 0 ? left : LEAST_WORK, "The time given by --max-time is up.");
    }

    private void refresh(CampaignResult result) {
        monitor.refresh(result);
        tablePace.runIfDue(REST_FACTOR, () -> monitor.attempt("the CSV files", () -> files.writeTables(result)));
        reportPace.runIfDue(REST_FACTOR, () -> monitor.attempt("the report", () -> files.writeReport(result)));
    }

    /** A campaign whose result files could not be written has failed, though its table is printed. */
    private Outcome publish(CampaignResult result, Outcome outcome, PrintWriter out) {
        monitor.settle(result);
        out.print(TextReport.of(result));
        out.flush();
        try {
            files.writeTables(result);
            files.writeReport(result);
            return outcome;
        } catch (IOException e) {
            String cause = "The result files could not be written. "
                    + DiskFault.sentence(claim.folder().root(), e);
            return outcome instanceof Outcome.Failed ? outcome : new Outcome.Failed(cause);
        }
    }

    private ExitCode end(Outcome outcome) {
        monitor.end(outcome);
        if (outcome instanceof Outcome.Failed) {
            return ExitCode.FAILURE;
        }
        return outcome instanceof Outcome.Stopped ? ExitCode.STOPPED_EARLY : ExitCode.COMPLETE;
    }
}
