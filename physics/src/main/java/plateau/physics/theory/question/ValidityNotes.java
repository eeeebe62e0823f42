package plateau.physics.theory.question;

import plateau.physics.plan.Point;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.OutOfRangeException;

/** Says where the expansion holds. */
final class ValidityNotes {
    private ValidityNotes() {}

    /** Refuses a quantity that only the metastable state has. */
    static void requireMetastable(double lambda, double threshold, String quantity, String cure) {
        if (lambda <= threshold) {
            throw new OutOfRangeException(
                    "There is no metastable state at or below the critical point " + rounded(threshold) + ", so "
                            + quantity + " is outside the expansion's range. Raise lambda" + cure + ".");
        }
    }

    /** The answer, with a note if λ is not surely above the threshold and a correction in 1/z was used. */
    static Answer noteIfInactive(Answer answer, Expansion expansion, double lambda) {
        return answer.noting(
                expansion.order() > 0 && !expansion.isActive(lambda),
                "This is outside the expansion's range: at degree " + expansion.degree() + " it holds for lambda above "
                        + rounded(expansion.activeAbove()) + ".");
    }

    private static String rounded(double lambda) {
        return Point.decimal(Math.rint(lambda * 1e5) / 1e5);
    }
}
