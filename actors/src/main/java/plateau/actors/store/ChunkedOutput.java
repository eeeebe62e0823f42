package plateau.actors.store;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** A stream that hands its bytes on in chunks of a fixed size; {@link #finish} hands on the shorter last one. */
public abstract class ChunkedOutput extends OutputStream {
    private final byte[] buffer;
    private int filled;

    protected ChunkedOutput(int chunkSize) {
        buffer = new byte[chunkSize];
    }

    /** Takes the next chunk. Only the last is shorter than the chunk size, and it may be empty. */
    protected abstract void emit(byte[] chunk) throws IOException;

    @Override
    public final void write(int value) throws IOException {
        buffer[filled++] = (byte) value;
        if (filled == buffer.length) {
            emitBuffer();
        }
    }

    @Override
    public final void write(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, buffer.length - filled);
            System.arraycopy(bytes, offset + done, buffer, filled, count);
            filled += count;
            done += count;
            if (filled == buffer.length) {
                emitBuffer();
            }
        }
    }

    /** Ends the stream. Closing does not, so that a writer that throws leaves no stream that looks whole. */
    public final void finish() throws IOException {
        emitBuffer();
    }

    private void emitBuffer() throws IOException {
        emit(Arrays.copyOf(buffer, filled));
        filled = 0;
    }
}
