package plateau.app.error;

/** An expected error. Its message names the cause and the cure, and is shown without a stack trace. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ExitCode exitCode;

    private Refusal(ExitCode exitCode, String message) {
        super(message);
        this.exitCode = exitCode;
    }

    /** The user's file or arguments are at fault. */
    public static Refusal badInput(String message) {
        return new Refusal(ExitCode.BAD_INPUT, message);
    }

    /** The machine or the stored state is at fault. */
    public static Refusal failure(String message) {
        return new Refusal(ExitCode.FAILURE, message);
    }

    public ExitCode exitCode() {
        return exitCode;
    }
}
