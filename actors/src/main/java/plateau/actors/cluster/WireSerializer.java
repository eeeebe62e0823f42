package plateau.actors.cluster;

import akka.serialization.SerializerWithStringManifest;
import akka.util.ByteString;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.actors.store.Codec;

/** Turns {@link Wire} messages into bytes and back, field by field. */
public final class WireSerializer extends SerializerWithStringManifest {
    private static final int IDENTIFIER = 0x504c5431;

    private static final Codec<ByteString> CHUNK = new Codec<>(
            (chunk, out) -> Codec.BYTES.write(chunk.toArrayUnsafe(), out),
            in -> ByteString.fromArrayUnsafe(Codec.BYTES.read(in)));

    private static final Codec<Wire.Item> ITEM = new Codec<>(
            (item, out) -> {
                out.writeUTF(item.kind().name());
                out.writeLong(item.lease());
                out.writeUTF(item.name());
            },
            in -> new Wire.Item(Wire.Kind.valueOf(in.readUTF()), in.readLong(), in.readUTF()));

    private static final Codec<List<Wire.TurnProgress>> TURNS = new Codec<Wire.TurnProgress>(
                    (turn, out) -> {
                        out.writeLong(turn.lease());
                        WorkCodecs.WORK.write(turn.work(), out);
                    },
                    in -> new Wire.TurnProgress(in.readLong(), WorkCodecs.WORK.read(in)))
            .list();

    private static final Map<String, Form<?>> FORMS = Stream.<Form<?>>of(
                    new Form<>(
                            Wire.Hello.class,
                            (hello, out) -> {
                                out.writeUTF(hello.version());
                                out.writeUTF(hello.name());
                                out.writeInt(hello.threads());
                                out.writeUTF(hello.worker());
                            },
                            in -> new Wire.Hello(in.readUTF(), in.readUTF(), in.readInt(), in.readUTF())),
                    Form.ofText(Wire.Refused.class, Wire.Refused::reason, Wire.Refused::new),
                    Form.ofText(Wire.Welcome.class, Wire.Welcome::proxy, Wire.Welcome::new),
                    new Form<>(
                            Wire.Heartbeat.class,
                            (heartbeat, out) -> TURNS.write(heartbeat.turns(), out),
                            in -> new Wire.Heartbeat(TURNS.read(in))),
                    new Form<>(
                            Wire.Orders.class,
                            (orders, out) -> {
                                Codec.LONG.list().write(orders.leases(), out);
                                out.writeBoolean(orders.halt());
                            },
                            in -> new Wire.Orders(Codec.LONG.list().read(in), in.readBoolean())),
                    new Form<>(
                            Wire.Read.class,
                            (read, out) -> {
                                out.writeLong(read.call());
                                ITEM.write(read.item(), out);
                                out.writeLong(read.offset());
                            },
                            in -> new Wire.Read(in.readLong(), ITEM.read(in), in.readLong())),
                    new Form<>(
                            Wire.Write.class,
                            (write, out) -> {
                                out.writeLong(write.call());
                                ITEM.write(write.item(), out);
                                out.writeLong(write.offset());
                                CHUNK.write(write.chunk(), out);
                            },
                            in -> new Wire.Write(in.readLong(), ITEM.read(in), in.readLong(), CHUNK.read(in))),
                    new Form<>(
                            Wire.Answer.class,
                            (answer, out) -> {
                                out.writeLong(answer.call());
                                out.writeBoolean(answer.found());
                                CHUNK.write(answer.chunk(), out);
                            },
                            in -> new Wire.Answer(in.readLong(), in.readBoolean(), CHUNK.read(in))),
                    Form.ofText(
                            Wire.RunEnded.class,
                            ended -> ended.ending().name(),
                            name -> new Wire.RunEnded(Wire.Ending.valueOf(name))),
                    Form.ofText(Wire.Goodbye.class, Wire.Goodbye::reason, Wire.Goodbye::new))
            .collect(Collectors.toUnmodifiableMap(form -> form.type().getSimpleName(), form -> form));

    private record Form<T extends Wire>(Class<T> type, Codec.Writer<T> writer, Codec.Reader<T> reader) {
        static <T extends Wire> Form<T> ofText(Class<T> type, Function<T, String> text, Function<String, T> message) {
            return new Form<>(type, (each, out) -> out.writeUTF(text.apply(each)), in -> message.apply(in.readUTF()));
        }

        byte[] encode(Object message) {
            return new Codec<>(writer, reader).encode(type.cast(message));
        }
    }

    public WireSerializer() {}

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
        return formOf(manifest(message)).encode(message);
    }

    @Override
    public Object fromBinary(byte[] bytes, String manifest) throws NotSerializableException {
        try {
            return formOf(manifest).reader().read(new DataInputStream(new ByteArrayInputStream(bytes)));
        } catch (IOException | RuntimeException e) {
            throw new NotSerializableException(manifest + ": " + e);
        }
    }

    private static Form<?> formOf(String manifest) {
        return Objects.requireNonNull(FORMS.get(manifest), "no such message");
    }
}
