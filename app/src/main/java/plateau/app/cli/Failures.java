package plateau.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import plateau.app.error.ExitCode;
import plateau.app.error.Refusal;

/** Tells the user what went wrong, and chooses the exit code. Only a defect of Plateau shows a stack trace. */
final class Failures {
    private static final int FILE_TYPE = 0170000;
    private static final int PIPE = 0010000;

    static final String OUT_OF_MEMORY =
            "Java ran out of memory. Use fewer --threads, or give it more, as in PLATEAU_JAVA_OPTS=-Xmx16g.";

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

    static int thrown(Throwable cause, PrintWriter err) {
        if (cause instanceof OutOfMemoryError || cause.getCause() instanceof OutOfMemoryError) {
            err.println(OUT_OF_MEMORY);
            return ExitCode.FAILURE.number();
        }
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

    /** The exit code of a command whose output was lost. A reader that has closed its pipe needs no message. */
    static int lostOutput(int code, PrintWriter err) {
        if (!isPipe()) {
            err.println("Could not write to standard output, so the output is incomplete. Check the free space there.");
        }
        return code == ExitCode.COMPLETE.number() ? ExitCode.FAILURE.number() : code;
    }

    static boolean isPipe() {
        try {
            return ((Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE) == PIPE;
        } catch (IOException | UnsupportedOperationException notUnix) {
            return false;
        }
    }
}
