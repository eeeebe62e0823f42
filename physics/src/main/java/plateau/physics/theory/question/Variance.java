package plateau.physics.theory.question;

import plateau.physics.theory.BestEstimate;
import plateau.physics.theory.Expansion;

/** N·Var(ρ) on a large graph. */
public record Variance(Expansion expansion, double lambda) implements Question {
    @Override
    public Answer answer() {
        ValidityNotes.requireMetastable(lambda, expansion.criticalPoint(), "the variance", "");
        return ValidityNotes.withUncertainty(
                Answer.of(expansion.variance(lambda)), expansion, new BestEstimate(expansion).variance(lambda));
    }
}
