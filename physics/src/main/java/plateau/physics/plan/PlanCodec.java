package plateau.physics.plan;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Optional;
import plateau.physics.codec.Binary;
import plateau.physics.codec.Codec;

/** A point as bytes, for a worker that has no copy of the campaign. Equal points have equal bytes. */
public final class PlanCodec {
    private static final Codec<GraphSpec.Kind> KIND = Codec.oneOf(GraphSpec.kinds());
    private static final Codec<Parameter<?>> PARAMETER = Codec.oneOf(Parameter.all());

    private PlanCodec() {}

    public static byte[] toBytes(Point point) {
        return Binary.toBytes(out -> {
            out.writeUTF(point.sweep());
            out.writeLong(point.seed());
            out.writeUTF(point.process().name());
            out.writeUTF(point.measure());
            KIND.write(point.graph().declaration(), out);
            write(out, point.graph().parameters());
            write(out, point.parameters());
            out.writeUTF(point.pinnedKernel().map(KernelVersion::toString).orElse(""));
        });
    }

    public static Point fromBytes(byte[] bytes) {
        return Binary.fromBytes(
                bytes,
                in -> new Point(
                        in.readUTF(),
                        in.readLong(),
                        ProcessKind.valueOf(in.readUTF()),
                        in.readUTF(),
                        KIND.read(in).create().apply(readParameters(in)),
                        readParameters(in),
                        Optional.of(in.readUTF())
                                .filter(kernel -> !kernel.isEmpty())
                                .map(KernelVersion::parse)));
    }

    private static void write(DataOutputStream out, Parameters parameters) throws IOException {
        out.writeInt(parameters.set().size());
        for (Parameter<?> parameter : parameters.set()) {
            write(out, parameter, parameters);
        }
    }

    private static <T> void write(DataOutputStream out, Parameter<T> parameter, Parameters parameters)
            throws IOException {
        PARAMETER.write(parameter, out);
        parameter.type().codec().write(parameters.get(parameter), out);
    }

    private static Parameters readParameters(DataInputStream in) throws IOException {
        Parameters parameters = Parameters.NONE;
        for (int left = Binary.readCount(in, Parameter.all().size()); left > 0; left--) {
            parameters = readValue(in, PARAMETER.read(in), parameters);
        }
        return parameters;
    }

    private static <T> Parameters readValue(DataInputStream in, Parameter<T> parameter, Parameters others)
            throws IOException {
        return others.with(parameter, parameter.type().codec().read(in));
    }
}
