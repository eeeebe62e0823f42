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
        void write(DataOutput out) throws IOException;
    }

    /** Reads a value. */
    public interface Reader<T> {
        T read(DataInput in) throws IOException;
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
        ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES * Math.min(count, CHUNK));
        for (int from = 0; from < count; from += CHUNK) {
            int length = Math.min(CHUNK, count - from);
            buffer.asIntBuffer().put(values, from, length);
            out.write(buffer.array(), 0, Integer.BYTES * length);
        }
    }

    public static void readInts(DataInput in, int[] values, int count) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES * Math.min(count, CHUNK));
        for (int from = 0; from < count; from += CHUNK) {
            int length = Math.min(CHUNK, count - from);
            in.readFully(buffer.array(), 0, Integer.BYTES * length);
            buffer.asIntBuffer().get(values, from, length);
        }
    }

    /** Writes the first {@code count} values, without the count. */
    public static void writeLongs(DataOutput out, long[] values, int count) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(Long.BYTES * Math.min(count, CHUNK));
        for (int from = 0; from < count; from += CHUNK) {
            int length = Math.min(CHUNK, count - from);
            buffer.asLongBuffer().put(values, from, length);
            out.write(buffer.array(), 0, Long.BYTES * length);
        }
    }

    public static void readLongs(DataInput in, long[] values, int count) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(Long.BYTES * Math.min(count, CHUNK));
        for (int from = 0; from < count; from += CHUNK) {
            int length = Math.min(CHUNK, count - from);
            in.readFully(buffer.array(), 0, Long.BYTES * length);
            buffer.asLongBuffer().get(values, from, length);
        }
    }

    /** Writes the first {@code count} values, without the count. */
    public static void writeDoubles(DataOutput out, double[] values, int count) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * Math.min(count, CHUNK));
        for (int from = 0; from < count; from += CHUNK) {
            int length = Math.min(CHUNK, count - from);
            buffer.asDoubleBuffer().put(values, from, length);
            out.write(buffer.array(), 0, Double.BYTES * length);
        }
    }

    public static void readDoubles(DataInput in, double[] values, int count) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * Math.min(count, CHUNK));
        for (int from = 0; from < count; from += CHUNK) {
            int length = Math.min(CHUNK, count - from);
            in.readFully(buffer.array(), 0, Double.BYTES * length);
            buffer.asDoubleBuffer().get(values, from, length);
        }
    }
}
