package plateau.actors.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Turns values into bytes and back, field by field. */
public record Codec<T>(Writer<T> writer, Reader<T> reader) {
    public static final Codec<byte[]> BYTES = new Codec<>(Codec::writeBytes, Codec::readBytes);

    public static final Codec<Long> LONG = new Codec<>((value, out) -> out.writeLong(value), DataInputStream::readLong);

    /** Text of any length, in UTF-8. */
    public static final Codec<String> TEXT = new Codec<>(
            (text, out) -> writeBytes(text.getBytes(StandardCharsets.UTF_8), out),
            in -> new String(readBytes(in), StandardCharsets.UTF_8));

    /** The writing half. */
    public interface Writer<T> {
        void write(T value, DataOutputStream out) throws IOException;
    }

    /** The reading half. */
    public interface Reader<T> {
        T read(DataInputStream in) throws IOException;
    }

    public void write(T value, DataOutputStream out) throws IOException {
        writer.write(value, out);
    }

    public T read(DataInputStream in) throws IOException {
        return reader.read(in);
    }

    public byte[] encode(T value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(value, new DataOutputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public T decode(byte[] bytes) throws IOException {
        return read(new DataInputStream(new ByteArrayInputStream(bytes)));
    }

    public Codec<List<T>> list() {
        return new Codec<>(this::writeAll, this::readAll);
    }

    public Codec<Optional<T>> optional() {
        return new Codec<>(
                (value, out) -> writeAll(value.stream().toList(), out),
                in -> readAll(in).stream().findFirst());
    }

    /** Maps from names to these values. */
    public Codec<Map<String, T>> byName() {
        Codec<Map.Entry<String, T>> entry = new Codec<>(
                (named, out) -> {
                    TEXT.write(named.getKey(), out);
                    write(named.getValue(), out);
                },
                in -> Map.entry(TEXT.read(in), read(in)));
        return new Codec<>((map, out) -> entry.writeAll(new TreeMap<>(map).entrySet(), out), in -> {
            Map<String, T> map = new HashMap<>();
            entry.readAll(in).forEach(named -> map.put(named.getKey(), named.getValue()));
            return map;
        });
    }

    private void writeAll(Collection<T> values, DataOutputStream out) throws IOException {
        out.writeInt(values.size());
        for (T value : values) {
            write(value, out);
        }
    }

    private List<T> readAll(DataInputStream in) throws IOException {
        List<T> values = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            values.add(read(in));
        }
        return List.copyOf(values);
    }

    private static void writeBytes(byte[] bytes, DataOutputStream out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    /** Allocates as the bytes arrive, so that a false length costs no memory. */
    private static byte[] readBytes(DataInputStream in) throws IOException {
        int length = in.readInt();
        byte[] bytes = in.readNBytes(Math.max(length, 0));
        if (bytes.length != length) {
            throw new DamageException("it is cut short");
        }
        return bytes;
    }
}
