package plateau.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import plateau.app.check.CheckCommand;
import plateau.app.monitor.StatusCommand;
import plateau.app.monitor.WatchCommand;
import plateau.app.predict.PredictCommand;
import plateau.app.run.KeysCommand;
import plateau.app.run.ReportCommand;
import plateau.app.run.ResumeCommand;
import plateau.app.run.RunCommand;
import plateau.app.run.WorkerCommand;
import plateau.app.text.EscapingWriter;

/** The {@code plateau} program. */
@Command(
        name = "plateau",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        usageHelpWidth = 100,
        sortOptions = false,
        synopsisSubcommandLabel = "COMMAND",
        description = "Monte Carlo campaigns of the contact process, beside the 1/z theory.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  plateau run config/quickstart.conf",
            "  plateau predict density --dimension 6 --lambda 2",
            "  plateau run --help",
            "",
            "Exit codes: 0 complete, 1 failure, 2 bad input, 3 stopped early and resumable."
        },
        subcommands = {
            CheckCommand.class,
            RunCommand.class,
            ResumeCommand.class,
            StatusCommand.class,
            WatchCommand.class,
            ReportCommand.class,
            PredictCommand.class,
            WorkerCommand.class,
            KeysCommand.class,
            CompletionCommand.class,
            HelpCommand.class,
        })
public final class Plateau {
    private Plateau() {}

    public static void main(String[] arguments) {
        FatalErrors.install().exit(execute(utf8(FileDescriptor.out), utf8(FileDescriptor.err), arguments));
    }

    /** Runs one command in this process, and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            CommandLine command = commandLine().setOut(out).setErr(err);
            int code = command.execute(arguments);
            // A pipe that closes is the usual way to leave `watch`.
            boolean left = arguments.length > 0 && arguments[0].equals("watch") && Failures.isPipe();
            return out.checkError() && !left ? Failures.lostOutput(code, err) : code;
        } catch (Error fatal) {
            return Failures.thrown(fatal, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine commandLine() {
        return new CommandLine(new Plateau())
                .setExpandAtFiles(false)
                .setExecutionStrategy(Plateau::run)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((mistake, arguments) -> Failures.badArguments(mistake))
                .setExecutionExceptionHandler((cause, command, parsed) -> Failures.thrown(cause, command.getErr()));
    }

    /** Help has its own colours. Any other output may quote a file that someone else wrote. */
    private static int run(ParseResult parsed) {
        Integer help = CommandLine.executeHelpRequest(parsed);
        if (help != null) {
            return help;
        }
        CommandLine command = parsed.commandSpec().commandLine();
        command.setOut(new EscapingWriter(command.getOut())).setErr(new EscapingWriter(command.getErr()));
        return new CommandLine.RunLast().execute(parsed);
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
