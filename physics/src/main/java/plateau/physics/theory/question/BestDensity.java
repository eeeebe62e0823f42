package plateau.physics.theory.question;

import plateau.physics.theory.BestEstimate;
import plateau.physics.theory.Expansion;

/** The best estimate of ρ* on the graph of an expansion. */
public record BestDensity(Expansion expansion, double lambda) implements Question {
    @Override
    public Answer answer() {
        BestEstimate best = new BestEstimate(expansion);
        Answer answer = Answer.of(best.density(lambda));
        return best.isInactive(lambda)
                ? answer.noting(true, ValidityNotes.DIES_OUT)
                : ValidityNotes.noteIfInactive(answer, expansion, lambda);
    }
}
