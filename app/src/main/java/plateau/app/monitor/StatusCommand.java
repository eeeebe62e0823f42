package plateau.app.monitor;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plateau.app.error.ExitCode;
import plateau.app.error.Refusal;
import plateau.app.folder.FolderLock;
import plateau.app.folder.ResultsFolder;

/** {@code plateau status}. It reads one file and writes none. */
@Command(
        name = "status",
        description = "Shows each point's progress, running estimate and flags, also while the campaign runs.",
        footer = {"  plateau status results/quickstart", "  plateau status results/quickstart --json"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class StatusCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "A results folder.")
    private Path directory;

    @Option(names = "--json", description = "Print one JSON object, with every observable.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        ResultsFolder folder = ResultsFolder.existing(directory);
        Status status = Status.current(folder).orElse(null);
        if (status == null) {
            throw Refusal.failure(
                    FolderLock.isHeld(folder)
                            ? "The campaign in " + folder + " is just starting. Ask again in a moment."
                            : folder.status() + " is missing or damaged. Write it anew with " + folder.command("report")
                                    + ".");
        }
        spec.commandLine().getOut().print(json ? Json.indented(status) : StatusText.of(status, folder, Instant.now()));
        return ExitCode.COMPLETE.number();
    }
}
