package plateau.app.files;

import java.io.IOException;
import java.io.InputStream;

/** A stream that fails once it has given too many bytes. */
final class LimitedStream extends InputStream {
    private final InputStream in;
    private final long mostBytes;
    private final String complaint;
    private long count;

    LimitedStream(InputStream in, long mostBytes, String complaint) {
        this.in = in;
        this.mostBytes = mostBytes;
        this.complaint = complaint;
    }

    /** A stream without a limit, for the sake of its {@link #available}. */
    LimitedStream(InputStream in) {
        this(in, Long.MAX_VALUE, "");
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        count += Math.max(read, 0);
        if (count > mostBytes) {
            throw new IOException(complaint);
        }
        return read;
    }

    /** Asking a pipe fails on Java 17, and gzip stops between two joined files if the answer is 0. */
    @Override
    public int available() {
        return 1;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
