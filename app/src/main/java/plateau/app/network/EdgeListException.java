package plateau.app.network;

import java.nio.file.Path;

/** An edge list that cannot be read without guessing. The message names the file, the line and the cure. */
public final class EdgeListException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    EdgeListException(Path file, String sentence) {
        super(file + " " + sentence);
    }

    EdgeListException(Path file, Row row, String sentence) {
        super(file + ":" + row.line() + ": " + row.quoted() + " " + sentence);
    }
}
