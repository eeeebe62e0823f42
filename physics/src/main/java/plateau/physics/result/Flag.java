package plateau.physics.result;

import java.util.Locale;

/** A doubt about a point's result. */
public enum Flag {
    PARTIAL("The point has not finished."),
    FAILED("The point kept failing and was given up."),
    NOT_EQUILIBRATED("The start of the run differs from the rest. Raise warmup."),
    TOO_SHORT("The run is too short for a reliable error bar. Raise time, runs or replicas."),
    RESTART_BIAS("Restarts after death may bias the result by half its error or more. Use fewer, longer replicas."),
    CAPPED("Some runs were still alive at the cap, so the lifetime assumes an exponential law. Raise time."),
    POPULATION_LIMIT("Some runs reached max-population. They count as survivors, and later populations are unknown."),
    PRECISION_NOT_REACHED("The point reached its cap before its precision. Raise time or runs.");

    private final String meaning;

    Flag(String meaning) {
        this.meaning = meaning;
    }

    /** The word for it in result files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What the doubt is, and its cure. */
    public String meaning() {
        return meaning;
    }
}
