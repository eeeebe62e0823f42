package plateau.actors.cluster;

import akka.serialization.SerializerWithStringManifest;
import akka.util.ByteString;
import java.io.IOException;
import java.io.NotSerializableException;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.physics.codec.Codec;
import plateau.physics.codec.RecordCodecs;

/** Turns {@link Wire} messages into bytes and back, field by field. */
public final class WireSerializer extends SerializerWithStringManifest {
    private static final int IDENTIFIER = 0x504c5431;

    private static final RecordCodecs RECORDS = RecordCodecs.SHORT_TEXTS
            .with(ByteString.class, Codec.BYTES.as(ByteString::toArrayUnsafe, ByteString::fromArrayUnsafe))
            .with(Wire.Kind.class, Codec.WORD.as(Wire.Kind::name, Wire.Kind::valueOf))
            .with(Wire.Ending.class, Codec.WORD.as(Wire.Ending::name, Wire.Ending::valueOf));

    private static final Map<String, Codec<Object>> CODECS = Stream.of(Wire.class.getPermittedSubclasses())
            .collect(Collectors.toUnmodifiableMap(Class::getSimpleName, WireSerializer::derive));

    @Override
    public int identifier() {
        return IDENTIFIER;
    }

    @Override
    public String manifest(Object message) {
        return message.getClass().getSimpleName();
    }

    @Override
    public byte[] toBinary(Object message) {
        return codecOf(manifest(message)).encode(message);
    }

    @Override
    public Object fromBinary(byte[] bytes, String manifest) throws NotSerializableException {
        try {
            return codecOf(manifest).decode(bytes);
        } catch (IOException | RuntimeException e) {
            throw new NotSerializableException(manifest + ": " + e);
        }
    }

    private static <T> Codec<Object> derive(Class<T> type) {
        return RECORDS.of(type).as(type::cast, message -> message);
    }

    private static Codec<Object> codecOf(String manifest) {
        return Objects.requireNonNull(CODECS.get(manifest), "no such message");
    }
}
