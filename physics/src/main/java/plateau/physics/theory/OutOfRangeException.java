package plateau.physics.theory;

/** The theory has no answer. The message is a sentence with the cause and the cure. */
public final class OutOfRangeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public OutOfRangeException(String message) {
        super(message);
    }
}
