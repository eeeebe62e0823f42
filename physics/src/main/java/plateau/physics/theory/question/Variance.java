package plateau.physics.theory.question;

import plateau.physics.theory.Expansion;

/** N·Var(ρ) on a large graph. */
public record Variance(Expansion expansion, double lambda) implements Question {
    @Override
    public Answer answer() {
        ValidityNotes.requireMetastable(lambda, expansion.criticalPoint(), "the variance", "");
        return ValidityNotes.noteIfInactive(Answer.of(expansion.variance(lambda)), expansion, lambda);
    }
}
