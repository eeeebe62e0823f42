package plateau.physics.theory.question;

import plateau.physics.result.Estimate;
import plateau.physics.theory.BestEstimate;
import plateau.physics.theory.Expansion;

/**
 * λc, between its rigorous bounds.
 *
 * @param best whether to give the best estimate, rather than the partial sum
 */
public record CriticalPoint(Expansion expansion, boolean best) implements Question {
    private static final double LARGE_MISS = 0.05;

    @Override
    public Answer answer() {
        Estimate estimate = new BestEstimate(expansion).criticalPoint();
        double value = best ? estimate.value() : expansion.criticalPoint();
        Answer answer = Answer.of(value)
                .with("lower_bound", expansion.lowerBound())
                .with("upper_bound", expansion.upperBound());
        if (best) {
            return answer.with(Answer.UNCERTAINTY, estimate.error())
                    .noting(!BestEstimate.isUseful(estimate), ValidityNotes.USELESS);
        }
        return answer.noting(
                        Math.abs(value - estimate.value()) > LARGE_MISS * estimate.value(),
                        "This partial sum is over 5% from the best estimate, which you get without --order.")
                .noting(value < expansion.lowerBound(), "At this order the series is below the rigorous bound.");
    }
}
