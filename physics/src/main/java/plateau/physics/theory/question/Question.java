package plateau.physics.theory.question;

/** A request for a prediction. Equal questions have equal answers. */
public interface Question {
    /**
     * Works the answer out, which may take seconds.
     *
     * @throws plateau.physics.theory.OutOfRangeException if the theory has none
     */
    Answer answer();
}
