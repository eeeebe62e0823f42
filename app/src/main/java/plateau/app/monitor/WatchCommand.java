package plateau.app.monitor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plateau.app.folder.ResultsFolder;

/** {@code plateau watch}. */
@Command(
        name = "watch",
        description = "Follows a campaign's events, across stops and resumes, until it is complete or has failed.",
        footer = {"  plateau watch results/quickstart", "  plateau watch results/quickstart --json | jq .progress"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class WatchCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "A results folder.")
    private Path directory;

    @Option(names = "--json", description = "Print the lines of events.jsonl as they are.")
    private boolean json;

    @Override
    public Integer call() throws IOException, InterruptedException {
        CommandLine command = spec.commandLine();
        return new Watch(ResultsFolder.existing(directory), json, command.getOut(), command.getErr())
                .follow()
                .number();
    }
}
