package plateau.actors.store;

import java.io.IOException;
import java.io.InputStream;

/** A stream that fetches its bytes in chunks of a fixed size, up to the first shorter one. */
public abstract class ChunkedInput extends InputStream {
    private final int chunkSize;
    private byte[] chunk = new byte[0];
    private int position;
    private boolean last;

    protected ChunkedInput(int chunkSize) {
        this.chunkSize = chunkSize;
    }

    protected abstract byte[] fetch() throws IOException;

    @Override
    public final int read() throws IOException {
        return hasMore() ? Byte.toUnsignedInt(chunk[position++]) : -1;
    }

    @Override
    public final int read(byte[] bytes, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (!hasMore()) {
            return -1;
        }
        int count = Math.min(length, chunk.length - position);
        System.arraycopy(chunk, position, bytes, offset, count);
        position += count;
        return count;
    }

    private boolean hasMore() throws IOException {
        if (position == chunk.length && !last) {
            chunk = fetch();
            position = 0;
            last = chunk.length < chunkSize;
        }
        return position < chunk.length;
    }
}
