package plateau.physics.theory.question;

import plateau.physics.theory.BestEstimate;
import plateau.physics.theory.Expansion;

/**
 * ρ* on a large graph.
 *
 * @param best whether to give the best estimate, rather than the partial sum
 */
public record Density(Expansion expansion, double lambda, boolean best) implements Question {
    @Override
    public Answer answer() {
        BestEstimate series = new BestEstimate(expansion);
        Answer answer = best ? Answer.of(series.density(lambda)) : Answer.of(expansion.density(lambda));
        boolean diesOut = best ? series.isInactive(lambda) : expansion.density(lambda) == 0;
        return diesOut
                ? answer.noting(true, ValidityNotes.DIES_OUT)
                : ValidityNotes.noteIfInactive(answer, expansion, lambda)
                        .noting(expansion.order() > 0 && series.isNearThreshold(lambda), ValidityNotes.NEAR_THRESHOLD);
    }
}
