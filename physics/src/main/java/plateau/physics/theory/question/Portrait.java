package plateau.physics.theory.question;

import plateau.physics.theory.PhasePortrait;

/** The phase portrait of the mean-field paths. */
public record Portrait(double lambda) implements Question {
    @Override
    public Answer answer() {
        return Answer.of(PhasePortrait.of(lambda));
    }
}
