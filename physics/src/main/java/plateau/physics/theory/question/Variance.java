package plateau.physics.theory.question;

import plateau.physics.theory.Expansion;

/** N·Var(ρ) on a large graph. */
public record Variance(Expansion expansion, double lambda) implements Question {
    @Override
    public Answer answer() {
        Range.requireMetastable(lambda, expansion.criticalPoint(), "the variance", "");
        return Range.noteIfInactive(Answer.of(expansion.variance(lambda)), expansion, lambda);
    }
}
