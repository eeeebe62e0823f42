package plateau.app.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import plateau.actors.WorkerRun;
import plateau.actors.api.Endpoint;
import plateau.actors.api.Outcome;
import plateau.actors.api.WorkerSettings;
import plateau.app.error.ExitCode;
import plateau.app.error.Refusal;
import plateau.app.log.LogFile;
import plateau.app.text.Durations;

/** {@code plateau worker}. */
@Command(
        name = "worker",
        description = "Lend this machine's cores to a campaign that was started with --listen.",
        footer = {
            "  plateau worker --join 127.0.0.1:25520 --threads 2",
            "  plateau worker --join node01:25520 --keys keys --give-up-after 1h"
        })
@SuppressWarnings("NullAway.Init")
public final class WorkerCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--join", required = true, paramLabel = "HOST:PORT", description = "The coordinator's address.")
    private String join;

    @Option(names = "--threads", paramLabel = "N", description = "Replicas to run at once. Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--keys",
            paramLabel = "DIR",
            description = "The coordinator's credentials; needed on any address but loopback.")
    private @Nullable Path keys;

    @Option(
            names = "--give-up-after",
            paramLabel = "TIME",
            description = "Exit with code 1 after this long without a coordinator. Default: 10m.")
    private String patience = "10m";

    @Option(
            names = "--bind",
            paramLabel = "HOST:PORT",
            description = "This worker's own address. Default: a free port on the way to the coordinator.")
    private @Nullable String bind;

    @Option(names = "--logs", paramLabel = "DIR", description = "Keep a log of warnings there. Default: write no file.")
    private @Nullable Path logs;

    private boolean unknownAtStart;

    /** For benchmarks and tests: a pause after every turn. */
    @Option(names = "--rest", hidden = true)
    private @Nullable String rest;

    @Override
    @SuppressWarnings("try")
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        WorkerSettings settings = settings();
        try (LogFile log = openLog()) {
            WorkerRun worker = new WorkerRun(settings, err::println);
            try (Signals signals = Signals.onEnd(signal -> worker.stop())) {
                Outcome outcome = worker.outcome().join();
                if (outcome instanceof Outcome.Failed && unknownAtStart) {
                    RunOptions.endpoint("--join", join, keys);
                }
                return end(outcome, err).number();
            }
        }
    }

    private static ExitCode end(Outcome outcome, PrintWriter err) {
        if (outcome instanceof Outcome.Failed failed) {
            throw Refusal.failure(failed.cause());
        }
        if (outcome instanceof Outcome.Stopped stopped) {
            err.println(
                    stopped.saved()
                            ? "Stopped, with all work handed in."
                            : "Stopped. Others will redo its last turns.");
            return ExitCode.STOPPED_EARLY;
        }
        err.println("The campaign is complete.");
        return ExitCode.COMPLETE;
    }

    private WorkerSettings settings() {
        RunOptions.requireThreads(threads, 1);
        Endpoint coordinator = coordinator();
        if (coordinator.port() == 0) {
            throw Refusal.badInput("--join needs the port that the coordinator printed when it started, not 0.");
        }
        return new WorkerSettings(
                coordinator,
                Optional.ofNullable(bind).map(address -> RunOptions.endpoint("--bind", address, keys)),
                threads,
                Durations.ofOption("--give-up-after", patience),
                rest == null ? Duration.ZERO : Durations.ofOption("--rest", rest));
    }

    /** A name that is unknown now may be known soon, so it is bad input only if it is still unknown at the end. */
    private Endpoint coordinator() {
        try {
            return Endpoint.parse(join, Optional.ofNullable(keys));
        } catch (IllegalArgumentException e) {
            unknownAtStart = keys != null && e.getCause() instanceof UnknownHostException;
            if (!unknownAtStart) {
                throw Refusal.badInput("--join: " + e.getMessage());
            }
            return Endpoint.read(join, Optional.ofNullable(keys));
        }
    }

    private @Nullable LogFile openLog() {
        try {
            return logs == null
                    ? null
                    : LogFile.open(
                            logs.resolve("worker-" + ProcessHandle.current().pid() + ".log"));
        } catch (IOException e) {
            throw Refusal.failure("Cannot write a log in " + logs + " (" + e + "). Name another folder with --logs.");
        }
    }
}
