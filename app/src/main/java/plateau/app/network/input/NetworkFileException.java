package plateau.app.network.input;

/** A network file that cannot be read without guessing. The message names the file, the line and the cure. */
public final class NetworkFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NetworkFileException(String message) {
        super(message);
    }
}
