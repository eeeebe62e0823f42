package plateau.physics.plan;

/** A point that cannot be run. The message is a sentence with the cause and the cure. */
public final class InvalidPointException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Key key;

    public InvalidPointException(Key key, String message) {
        super(message);
        this.key = key;
    }

    /** The key to change. */
    public Key key() {
        return key;
    }
}
