package plateau.physics.theory.question;

import plateau.physics.theory.Expansion;

/** The partial sum for ρ* on a large graph. */
public record Density(Expansion expansion, double lambda) implements Question {
    @Override
    public Answer answer() {
        double density = expansion.density(lambda);
        return density == 0
                ? Answer.of(0).noting(true, ValidityNotes.DIES_OUT)
                : ValidityNotes.noteIfInactive(Answer.of(density), expansion, lambda);
    }
}
