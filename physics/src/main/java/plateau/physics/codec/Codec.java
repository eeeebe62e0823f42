package plateau.physics.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Turns values into bytes and back, field by field. */
public record Codec<T>(Writer<T> writer, Binary.Reader<T> reader) {
    public static final Codec<byte[]> BYTES = new Codec<>(Codec::writeBytes, Codec::readBytes);

    /** Text of any length, in UTF-8. */
    public static final Codec<String> TEXT = BYTES.as(text -> text.getBytes(UTF_8), bytes -> new String(bytes, UTF_8));

    /** Text under 64 KiB, as {@link DataOutput#writeUTF} has it. */
    public static final Codec<String> WORD = new Codec<>((word, out) -> out.writeUTF(word), DataInput::readUTF);

    public static final Codec<Long> LONG = new Codec<>((value, out) -> out.writeLong(value), DataInput::readLong);
    public static final Codec<Integer> INT = new Codec<>((value, out) -> out.writeInt(value), DataInput::readInt);
    public static final Codec<Double> DOUBLE =
            new Codec<>((value, out) -> out.writeDouble(value), DataInput::readDouble);

    /** The writing half. */
    public interface Writer<T> {
        void write(T value, DataOutputStream out) throws IOException;
    }

    /** One of some values, by its place among them. */
    public static <T> Codec<T> oneOf(List<T> options) {
        return new Codec<>(
                (option, out) -> out.writeInt(options.indexOf(option)),
                in -> options.get(Binary.readCount(in, options.size() - 1)));
    }

    public void write(T value, DataOutputStream out) throws IOException {
        writer.write(value, out);
    }

    public T read(DataInputStream in) throws IOException {
        return reader.read(in);
    }

    public byte[] encode(T value) {
        return Binary.toBytes(out -> write(value, out));
    }

    public T decode(byte[] bytes) throws IOException {
        return read(new DataInputStream(new ByteArrayInputStream(bytes)));
    }

    /** The codec of another type, whose values convert to this one and back. */
    public <U> Codec<U> as(Function<U, T> to, Function<T, U> from) {
        return new Codec<>((value, out) -> write(to.apply(value), out), in -> from.apply(read(in)));
    }

    public Codec<List<T>> list() {
        return new Codec<>(this::writeAll, this::readAll);
    }

    public Codec<Optional<T>> optional() {
        return list().as(
                        value -> value.stream().toList(),
                        values -> values.stream().findFirst());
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
        for (int left = Binary.readCount(in, Integer.MAX_VALUE); left > 0; left--) {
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
