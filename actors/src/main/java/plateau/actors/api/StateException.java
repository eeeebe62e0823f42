package plateau.actors.api;

import java.io.IOException;
import java.nio.file.Path;

/** The stored state, the keys or the address cannot be used. The message is a sentence with the cause and the cure. */
public final class StateException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StateException(String message) {
        super(message);
    }

    /** The file system refused an operation on a path. */
    public StateException(Path path, IOException cause) {
        super(
                "Cannot use " + path + " (" + cause.getClass().getSimpleName() + ": " + cause.getMessage()
                        + "). Check that the disk has room and that the folder is writable, then resume.",
                cause);
    }
}
