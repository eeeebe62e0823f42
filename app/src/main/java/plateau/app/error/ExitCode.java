package plateau.app.error;

/** What the process tells its caller. */
public enum ExitCode {
    COMPLETE(0),
    FAILURE(1),
    BAD_INPUT(2),
    STOPPED_EARLY(3);

    private final int number;

    ExitCode(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }
}
