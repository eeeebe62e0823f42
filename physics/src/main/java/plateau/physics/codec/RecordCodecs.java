package plateau.physics.codec;

import java.io.DataInput;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * Derives the codec of a record, which writes its components in their order. So that order is part of any format that
 * holds the record. The declared types alone decide what is read: the bytes never name a class.
 *
 * @param given the codecs of all types other than public records, lists and optionals
 */
public record RecordCodecs(Map<Type, Codec<?>> given) {
    private static final Codec<Boolean> FLAG =
            new Codec<>((flag, out) -> out.writeBoolean(flag), DataInput::readBoolean);

    /** For records of numbers, and of texts under 64 KiB. */
    public static final RecordCodecs SHORT_TEXTS = new RecordCodecs(
                    Map.of(boolean.class, FLAG, String.class, Codec.WORD))
            .with(int.class, Codec.INT)
            .with(Integer.class, Codec.INT)
            .with(long.class, Codec.LONG)
            .with(Long.class, Codec.LONG)
            .with(double.class, Codec.DOUBLE);

    public static final RecordCodecs LONG_TEXTS = SHORT_TEXTS.with(String.class, Codec.TEXT);

    public <T> RecordCodecs with(Class<T> type, Codec<T> codec) {
        Map<Type, Codec<?>> more = new HashMap<>(given);
        more.put(type, codec);
        return new RecordCodecs(Map.copyOf(more));
    }

    /** Throws at once if the record has a component without a codec. */
    public <T> Codec<T> of(Class<T> type) {
        return find(type).as(value -> value, type::cast);
    }

    @SuppressWarnings("unchecked") // Each codec meets only values of the type for which it was found.
    private Codec<Object> find(Type type) {
        return (Codec<Object>) Objects.requireNonNullElseGet(given.get(type), () -> derive(type));
    }

    private Codec<?> derive(Type type) {
        if (type instanceof ParameterizedType list && list.getRawType().equals(List.class)) {
            return find(list.getActualTypeArguments()[0]).list();
        }
        if (type instanceof ParameterizedType optional && optional.getRawType().equals(Optional.class)) {
            return find(optional.getActualTypeArguments()[0]).optional();
        }
        if (type instanceof Class<?> plain && plain.isRecord()) {
            return ofRecord(plain);
        }
        throw new IllegalArgumentException("no codec for " + type);
    }

    private Codec<Object> ofRecord(Class<?> type) {
        RecordComponent[] parts = type.getRecordComponents();
        List<Codec<Object>> codecs =
                Stream.of(parts).map(part -> find(part.getGenericType())).toList();
        Class<?>[] types = Stream.of(parts).map(RecordComponent::getType).toArray(Class<?>[]::new);
        Codec.Writer<Object> writer = (value, out) -> {
            for (int index = 0; index < parts.length; index++) {
                Method accessor = parts[index].getAccessor();
                codecs.get(index).write(reflect(() -> accessor.invoke(value)), out);
            }
        };
        return new Codec<>(writer, in -> {
            Object[] values = new Object[parts.length];
            for (int index = 0; index < parts.length; index++) {
                values[index] = codecs.get(index).read(in);
            }
            return reflect(() -> type.getConstructor(types).newInstance(values));
        });
    }

    private static Object reflect(Callable<Object> call) throws IOException {
        try {
            return call.call();
        } catch (Exception refused) {
            if (refused.getCause() instanceof Error fatal) {
                throw fatal;
            }
            throw new IOException("a record cannot be taken apart or built", refused);
        }
    }
}
