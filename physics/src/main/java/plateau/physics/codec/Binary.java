package plateau.physics.codec;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** Writes and reads large arrays in chunks, and whole values as byte arrays. */
public final class Binary {
    private static final int CHUNK = 8192;

    private Binary() {}

    /** Writes a value. */
    public interface Writer {
        void write(DataOutputStream out) throws IOException;
    }

    /** Reads a value. */
    public interface Reader<T> {
        T read(DataInputStream in) throws IOException;
    }

    public static byte[] toBytes(Writer writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writer.write(new DataOutputStream(bytes));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** Reads a value that fills the bytes, or throws an {@link IllegalArgumentException}. */
    public static <T> T fromBytes(byte[] bytes, Reader<T> reader) {
        ByteArrayInputStream in = new ByteArrayInputStream(bytes);
        try {
            T value = reader.read(new DataInputStream(in));
            if (in.available() > 0) {
                throw new IOException("bytes are left over");
            }
            return value;
        } catch (IOException malformed) {
            throw new IllegalArgumentException("malformed stored value: " + malformed, malformed);
        }
    }

    /** Reads a count, and refuses one that would allocate more than the reader can expect. */
    public static int readCount(DataInput in, int most) throws IOException {
        int count = in.readInt();
        if (count < 0 || count > most) {
            throw new IOException("a stored count of " + count + " is outside 0 to " + most);
        }
        return count;
    }

    /** Writes the first {@code count} values, without the count. */
    public static void writeInts(DataOutput out, int[] values, int count) throws IOException {
        write(
                out,
                count,
                Integer.BYTES,
                (chunk, from, length) -> chunk.asIntBuffer().put(values, from, length));
    }

    public static void readInts(DataInput in, int[] values, int count) throws IOException {
        read(
                in,
                count,
                Integer.BYTES,
                (chunk, from, length) -> chunk.asIntBuffer().get(values, from, length));
    }

    /** Writes the first {@code count} values, without the count. */
    public static void writeLongs(DataOutput out, long[] values, int count) throws IOException {
        write(
                out,
                count,
                Long.BYTES,
                (chunk, from, length) -> chunk.asLongBuffer().put(values, from, length));
    }

    public static void readLongs(DataInput in, long[] values, int count) throws IOException {
        read(
                in,
                count,
                Long.BYTES,
                (chunk, from, length) -> chunk.asLongBuffer().get(values, from, length));
    }

    /** Writes the first {@code count} values, without the count. */
    public static void writeDoubles(DataOutput out, double[] values, int count) throws IOException {
        write(
                out,
                count,
                Double.BYTES,
                (chunk, from, length) -> chunk.asDoubleBuffer().put(values, from, length));
    }

    public static void readDoubles(DataInput in, double[] values, int count) throws IOException {
        read(
                in,
                count,
                Double.BYTES,
                (chunk, from, length) -> chunk.asDoubleBuffer().get(values, from, length));
    }

    /** Copies a stretch of an array into a chunk, or out of one. */
    private interface Copy {
        void between(ByteBuffer chunk, int from, int length);
    }

    private static void write(DataOutput out, int count, int bytesEach, Copy copy) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(bytesEach * Math.min(count, CHUNK));
        for (int from = 0; from < count; from += CHUNK) {
            int length = Math.min(CHUNK, count - from);
            copy.between(chunk, from, length);
            out.write(chunk.array(), 0, bytesEach * length);
        }
    }

    private static void read(DataInput in, int count, int bytesEach, Copy copy) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(bytesEach * Math.min(count, CHUNK));
        for (int from = 0; from < count; from += CHUNK) {
            int length = Math.min(CHUNK, count - from);
            in.readFully(chunk.array(), 0, bytesEach * length);
            copy.between(chunk, from, length);
        }
    }
}
