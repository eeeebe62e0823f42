package plateau.actors.store;

import java.io.IOException;
import java.io.OutputStream;

/** Bytes that are made as they are written, and so need not fit in memory. The stream stays open. */
public interface Content {
    void writeTo(OutputStream out) throws IOException;
}
