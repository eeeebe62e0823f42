package plateau.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import plateau.app.error.ExitCode;
import plateau.app.error.Refusal;

/** Tells the user what went wrong, and chooses the exit code. Only a defect of Plateau shows a stack trace. */
final class Failures {
    private Failures() {}

    static int badArguments(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter err = command.getErr();
        if (command.getParent() == null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(err);
        } else {
            err.println(mistake.getMessage());
            UnmatchedArgumentException.printSuggestions(mistake, err);
            err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return ExitCode.BAD_INPUT.number();
    }

    static int thrown(Exception cause, PrintWriter err) {
        if (cause instanceof Refusal refusal) {
            err.println(refusal.getMessage());
            return refusal.exitCode().number();
        }
        if (cause instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return thrown(unchecked.getCause(), err);
        }
        if (cause instanceof IOException) {
            err.println(
                    "A file could not be read or written (" + cause + "). Check its permissions and the free space.");
        } else {
            err.println("Plateau met a defect of its own. Please report it with these lines:");
            cause.printStackTrace(err);
        }
        return ExitCode.FAILURE.number();
    }

    static int outOfMemory(PrintWriter err) {
        err.println("Java ran out of memory. Use fewer --threads, or give it more, as in PLATEAU_JAVA_OPTS=-Xmx16g.");
        return ExitCode.FAILURE.number();
    }
}
