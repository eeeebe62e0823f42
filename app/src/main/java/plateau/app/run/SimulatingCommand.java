package plateau.app.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import plateau.app.folder.DiskFault;
import plateau.app.log.LogFile;
import plateau.app.monitor.Monitor;

/** What {@code run} and {@code resume} do once they know the campaign and its folder. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class SimulatingCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    abstract RunOptions options();

    abstract Claim claim(RunOptions.Checked options) throws IOException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        long startNanos = System.nanoTime();
        CommandLine command = spec.commandLine();
        try (StopRequest stop = new StopRequest(command.getErr())) {
            RunOptions.Checked options = options().check();
            try (Claim claim = claim(options)) {
                claim.notes().forEach(command.getErr()::println);
                Optional<LogFile> log =
                        openLog(options.logs().resolve(claim.folder().name() + ".log"));
                try (Monitor monitor = openMonitor(claim, startNanos)) {
                    claim.repairs().forEach(monitor::accept);
                    return new Simulation(claim, options, monitor, stop)
                            .run(command.getOut())
                            .number();
                } finally {
                    log.ifPresent(LogFile::close);
                }
            }
        }
    }

    private Monitor openMonitor(Claim claim, long startNanos) {
        try {
            return new Monitor(
                    claim.folder(),
                    claim.campaign(),
                    claim.threads(),
                    startNanos,
                    spec.commandLine().getErr());
        } catch (IOException e) {
            throw DiskFault.refusal(claim.folder().root(), e);
        }
    }

    /** events.jsonl tells the same story, so a campaign can do without its log. */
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
