package plateau.physics.plan;

/** A point that cannot be run. The message is a sentence with the cause and the cure. */
public final class InvalidPointException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String key;

    public InvalidPointException(Parameter<?> blamed, String message) {
        this(blamed.key(), message);
    }

    private InvalidPointException(String key, String message) {
        super(message);
        this.key = key;
    }

    /** Blames the kind of the point's graph. */
    public static InvalidPointException ofKind(String message) {
        return new InvalidPointException("kind", message);
    }

    /** The key to change. */
    public String key() {
        return key;
    }
}
