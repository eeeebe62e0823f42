package plateau.physics.theory.question;

import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.theory.BestEstimate;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.OutOfRangeException;

/** Says where the expansion holds. */
final class ValidityNotes {
    static final String USELESS = "This is outside the expansion's range: the uncertainty is over half of the value.";
    static final String DIES_OUT = "At or below the critical point the process dies out, so the density is 0.";

    static final String NEAR_THRESHOLD =
            "This is near the threshold, where the series cannot follow the density. Take the value as rough, or simulate it.";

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
                expansion.order() > 0 && !new BestEstimate(expansion).isActive(lambda),
                "This is outside the expansion's range: at degree " + expansion.degree()
                        + " it cannot tell that lambda is above the threshold.");
    }

    /** The answer with the uncertainty of a first-order value, and a note if that leaves the value useless. */
    static Answer withUncertainty(Answer answer, Expansion expansion, Estimate estimate) {
        return expansion.order() == 0
                ? answer
                : answer.with(Answer.UNCERTAINTY, estimate.error()).noting(!BestEstimate.isUseful(estimate), USELESS);
    }

    private static String rounded(double lambda) {
        return Point.decimal(Math.rint(lambda * 1e5) / 1e5);
    }
}
