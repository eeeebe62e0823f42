package plateau.app.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Splits a text at LF, CR or CRLF. Unlike a BufferedReader, it never holds much more than a given length. */
final class LineSplitter implements Closeable {
    private final Reader text;
    private final int longest;
    private final char[] buffer = new char[1 << 16];
    private int next;
    private int end;
    private boolean afterReturn;

    /** What was left of the present line when its last piece was cut off. */
    private @Nullable String rest;

    LineSplitter(Reader text, int longest) {
        this.text = text;
        this.longest = longest;
    }

    /** Null at the end of the text. */
    @Nullable
    String next() throws IOException {
        StringBuilder line = rest == null ? null : new StringBuilder(rest);
        rest = null;
        while (fill()) {
            int start = afterReturn && buffer[next] == '\n' ? ++next : next;
            afterReturn = false;
            while (next < end && buffer[next] != '\n' && buffer[next] != '\r') {
                next++;
            }
            int length = next - start;
            if (line != null && line.length() + length > longest) {
                return cut(line.append(buffer, start, length));
            }
            if (next < end) {
                afterReturn = buffer[next++] == '\r';
                return line == null
                        ? new String(buffer, start, length)
                        : line.append(buffer, start, length).toString();
            }
            if (length > 0) {
                line = (line == null ? new StringBuilder() : line).append(buffer, start, length);
            }
        }
        return line == null ? null : line.toString();
    }

    /** Whether the last string was only a piece of its line. */
    boolean goesOn() {
        return rest != null;
    }

    /** A piece ends after a space or a tag if it can, which keeps words and the bytes of a letter together. */
    private String cut(StringBuilder line) {
        int last = Math.max(line.lastIndexOf(" "), line.lastIndexOf(">"));
        int length = last < 0 ? line.length() : last + 1;
        rest = line.substring(length);
        return line.substring(0, length);
    }

    private boolean fill() throws IOException {
        if (next == end) {
            next = 0;
            end = Math.max(0, text.read(buffer));
        }
        return next < end;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
