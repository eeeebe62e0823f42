package plateau.physics.theory.question;

import java.util.Locale;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.OutOfRangeException;

/** Says where the expansion holds. */
final class Range {
    private Range() {}

    /** Refuses a quantity that only the metastable state has. */
    static void requireMetastable(double lambda, double threshold, String quantity, String cure) {
        if (lambda <= threshold) {
            throw new OutOfRangeException(String.format(
                    Locale.ROOT,
                    "There is no metastable state at or below the critical point %.6g, so %s is outside the"
                            + " expansion's range. Raise lambda%s.",
                    threshold,
                    quantity,
                    cure));
        }
    }

    /** The answer, with a note if λ is not surely above the threshold and a correction in 1/z was used. */
    static Answer noteIfInactive(Answer answer, Expansion expansion, double lambda) {
        return answer.noting(
                expansion.order() > 0 && !expansion.isActive(lambda),
                String.format(
                        Locale.ROOT,
                        "This is outside the expansion's range: at degree %d it holds for lambda above %.4g.",
                        expansion.degree(),
                        expansion.activeAbove()));
    }
}
