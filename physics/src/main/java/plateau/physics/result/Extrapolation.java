package plateau.physics.result;

import java.util.List;
import java.util.stream.Stream;

/**
 * One row of extrapolations.csv: a fit across the points of a sweep.
 *
 * @param estimate unknown where the points allow no fit; the flags then say why
 * @param method the form of the fit and the points that it used, for people
 * @param flags its own doubts, and those of the points that it used; distinct and in their declared order
 * @param data the abscissa {@code x}, the fitted {@code value} and {@code error}, and {@code used} and {@code flagged} (1 or 0).
 *     Where each size has a curve of its own, this table and the next have a column {@code size}.
 * @param fit the fitted curve, as {@code x} and {@code value}
 */
public record Extrapolation(
        FitGroup group,
        LimitKind kind,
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

    /** A row without a value. */
    public static Extrapolation none(FitGroup group, LimitKind kind, String why, List<Flag> flags) {
        return new Extrapolation(
                group,
                kind,
                Estimate.UNKNOWN,
                TheoryValue.NONE,
                Double.NaN,
                0,
                "none: " + why,
                flags,
                Table.EMPTY,
                Table.EMPTY);
    }

    public Extrapolation flagged(List<Flag> more) {
        List<Flag> all = Stream.concat(flags.stream(), more.stream()).toList();
        return new Extrapolation(
                group, kind, estimate, prediction, chiSquared, degreesOfFreedom, method, all, data, fit);
    }

    /** The word for it in result files. */
    public String quantity() {
        return kind.quantity();
    }

    /** The predicted value, or NaN where there is none. */
    public double theory() {
        return prediction.value();
    }
}
