package plateau.physics.theory.question;

import plateau.physics.theory.Expansion;

/** ρ* on a large graph. */
public record Density(Expansion expansion, double lambda) implements Question {
    @Override
    public Answer answer() {
        Answer answer = Answer.of(expansion.density(lambda));
        return lambda <= expansion.criticalPoint()
                ? answer.noting(true, "At or below the critical point the process dies out, so the density is 0.")
                : ValidityNotes.noteIfInactive(answer, expansion, lambda);
    }
}
