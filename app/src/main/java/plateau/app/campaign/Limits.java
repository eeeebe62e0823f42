package plateau.app.campaign;

/** What a campaign file may ask for, besides the bounds of each parameter. The manual lists the main ones. */
final class Limits {
    static final int FILE_BYTES = 16 << 20;
    static final int NESTING = 64;
    static final int INCLUDES = 200;
    static final int SUBSTITUTION_SECONDS = 20;
    static final int SWEEPS = 10_000;
    static final int POINTS = 100_000;
    static final int TIMES_IN_ALL = 200_000;

    static final long REPLICAS_IN_ALL = 10_000_000;
    static final int LAMBDA_CHANGES = 100;
    static final int START_SITES = 10_000;
    static final int START_LABEL_LENGTH = 10_000;
    static final int NAME_LENGTH = 200;

    private Limits() {}
}
