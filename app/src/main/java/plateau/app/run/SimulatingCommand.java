package plateau.app.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import plateau.actors.system.Waiting;
import plateau.app.folder.DiskFault;
import plateau.app.log.LogFile;
import plateau.app.monitor.Monitor;

/** What {@code run} and {@code resume} do once they know the campaign and its folder. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class SimulatingCommand implements Callable<Integer> {
    private static final Duration SILENCE = Duration.ofSeconds(4);

    @Spec
    private CommandSpec spec;

    abstract RunOptions options();

    abstract LockedCampaign lock(RunOptions.Checked options) throws IOException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        long startNanos = System.nanoTime();
        CommandLine command = spec.commandLine();
        try (StopTriggers stop = new StopTriggers(command.getErr())) {
            RunOptions.Checked options = options().check();
            try (LockedCampaign locked = lockAloud(options)) {
                locked.notes().forEach(command.getErr()::println);
                Optional<LogFile> log =
                        openLog(options.logs().resolve(locked.folder().name() + ".log"));
                try (Monitor monitor = openMonitor(locked, startNanos)) {
                    locked.repairs().forEach(monitor::accept);
                    return new Simulation(locked, options, monitor, stop)
                            .run(command.getOut())
                            .number();
                } finally {
                    log.ifPresent(LogFile::close);
                }
            }
        }
    }

    /** A large campaign or network takes a while to read, and the user should know what holds things up. */
    private LockedCampaign lockAloud(RunOptions.Checked options) throws IOException {
        CompletableFuture<Boolean> slow = Waiting.after(SILENCE);
        var unused = slow.thenRun(() -> spec.commandLine().getErr().println("Reading the campaign..."));
        try {
            return lock(options);
        } finally {
            slow.cancel(false);
        }
    }

    private Monitor openMonitor(LockedCampaign locked, long startNanos) {
        try {
            return new Monitor(
                    locked.folder(),
                    locked.campaign(),
                    locked.threads(),
                    startNanos,
                    spec.commandLine().getErr());
        } catch (IOException e) {
            throw DiskFault.refusal(locked.folder().root(), e);
        }
    }

    /** events.jsonl holds the same events, so a campaign can do without its log. */
    private Optional<LogFile> openLog(Path file) {
        try {
            return Optional.of(LogFile.open(file));
        } catch (IOException e) {
            spec.commandLine()
                    .getErr()
                    .println("Cannot write " + file + ", so this run keeps no log. Choose another folder with --logs.");
            return Optional.empty();
        }
    }
}
