package plateau.physics.result;

import java.util.Locale;

/** A doubt about a point's result. */
public enum Flag {
    PARTIAL("The point has not finished."),
    FAILED("The point kept failing and was given up."),
    NOT_EQUILIBRATED(
            "The start of the run differs from the rest. Raise time, or raise warmup and run into a new folder."),
    TOO_SHORT(
            "The run is too short for a reliable error bar. Raise replicas, or their length: runs where the measure has them, else time."),
    RESTART_BIAS("Restarts after death may bias the result by half its error or more. Raise time,"
            + " or run fewer, longer replicas into a new folder."),
    CAPPED("Some runs were still alive at the cap, so the lifetime assumes an exponential law. Raise time."),
    POPULATION_LIMIT("Some runs reached max-population. They count as survivors, and later populations are unknown."
            + " Raise max-population and run into a new folder."),
    PRECISION_NOT_REACHED(
            "The point reached its cap before its precision. Raise runs where the measure has them, else time."
                    + " In a search, raise max-steps, or the draws or sizes if you gave any."),
    FEW_EVENTS(
            "The result rests on fewer than 50 events, such as surviving runs, so neither it nor its error is reliable."
                    + " Raise runs; in a stationary sweep, raise time."),
    SLOW_MODE(
            "Parts of the network stay active for long without reaching each other, so the run may not have forgotten its"
                    + " start. Raise time. If the flag stays, raise warmup and run into a new folder, or study each part alone."),
    DISCONNECTED(
            "The network has separate parts, and a smaller one may outlive the largest. Only the longest-lived belongs in the quasi-stationary state."
                    + " Set component = largest, and run into a new folder."),
    OLD_KERNEL(
            "The point was begun by an earlier Plateau, whose restarts can bias it. To recompute it, run the campaign"
                    + " into a new folder, or add its sweep again under another name."),
    FINITE_SIZE(
            "The lattice is too small for this time, so a local slope is not that of the infinite lattice. Raise size."),
    NOT_CONVERGED("No form of the fit describes the points, so its error is a guess. Add larger sizes."
            + " For an exponent, check lambda-c, and add points nearer to the critical point."),
    TOO_FEW_POINTS(
            "The fit has too few points to check its form. Add more sizes, or for an exponent more values of lambda or field."),
    CRITICAL_REGION("The sizes are not clear of the critical region, where the form of the fit does not hold."
            + " Add larger sizes, or move lambda away from the threshold."),
    SINGLE_DRAW("Each size is one random graph, and the errors leave out the scatter between such graphs."
            + " Raise draws to 8 or more."),
    FEW_DRAWS(
            "The average rests on fewer than 8 draws, or they miss rare graphs that matter, so its error is not reliable. Raise draws."),
    NOISY_ACTIVITY(
            "The typical active site has an error above 14%, so neither the activities, nor ipr, nor their errors are reliable."
                    + " This says nothing about the other observables. Raise time."),
    COARSE_SCAN("The values of lambda are too few or too far apart to resolve the peak or the crossing."
            + " Add values near it, or use measure = threshold. In a search, ask for a smaller precision."),
    NO_SCALING("The peaks follow no ordinary power of the size, so they give no limit. Quote the peak of each size."),
    NO_THRESHOLD(
            "The search found no peak or crossing. Check that the graph has edges along which particles can return,"
                    + " and scale up its weights if they are tiny."),
    OFF_THRESHOLD("The densities point to another threshold than lambda-c, which biases the exponent."
            + " Correct lambda-c; measure = threshold finds it."),
    EFFECTIVE_EXPONENT(
            "The corrections to scaling on this graph are logarithmic or not known, so the exponent holds for the"
                    + " fitted range only. Quote it with that range.");

    private final String meaning;

    Flag(String meaning) {
        this.meaning = meaning;
    }

    /** The word for it in result files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether a longer run cures it. A {@code precision} does not end a point or a search that has such a flag. */
    public boolean isCuredByLength() {
        return switch (this) {
            case TOO_SHORT, FEW_EVENTS, NOT_EQUILIBRATED, RESTART_BIAS, SLOW_MODE, NOISY_ACTIVITY -> true;
            default -> false;
        };
    }

    /** What the doubt is, and its cure. */
    public String meaning() {
        return meaning;
    }
}
