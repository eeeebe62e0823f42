package plateau.physics.result;

import java.util.List;

/**
 * One row of extrapolations.csv: a fit across the points of a sweep.
 *
 * @param estimate unknown where the points allow no fit; the flags then say why
 * @param method the form of the fit and the points that it used, for people
 * @param flags its own doubts, and those of the points that it used; distinct and in their declared order
 * @param data the abscissa {@code x}, the fitted {@code value} and {@code error}, and {@code used} and {@code flagged} (1 or 0)
 * @param fit the fitted curve, as {@code x} and {@code value}
 */
public record Extrapolation(
        FitGroup group,
        String quantity,
        Estimate estimate,
        TheoryValue prediction,
        double chiSquared,
        int degreesOfFreedom,
        String method,
        List<Flag> flags,
        Table data,
        Table fit) {
    public Extrapolation {
        flags = flags.stream().distinct().sorted().toList();
    }

    /** The predicted value, or NaN where there is none. */
    public double theory() {
        return prediction.value();
    }
}
