package plateau.physics.plan;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import plateau.physics.codec.Binary;

/** A point as bytes, for a worker that has no copy of the campaign. Equal points have equal bytes. */
public final class PlanCodec {
    private PlanCodec() {}

    public static byte[] toBytes(Point point) {
        return Binary.toBytes(out -> {
            out.writeUTF(point.sweep());
            out.writeLong(point.seed());
            out.writeUTF(point.process().name());
            out.writeUTF(point.measure());
            out.writeInt(GraphSpec.kinds().indexOf(point.graph().declaration()));
            write(out, point.graph().parameters());
            write(out, point.parameters());
            out.writeUTF(point.pinnedKernel().orElse(""));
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
                        readOneOf(in, GraphSpec.kinds()).create().apply(readParameters(in)),
                        readParameters(in),
                        Optional.of(in.readUTF()).filter(kernel -> !kernel.isEmpty())));
    }

    private static void write(DataOutput out, Parameters parameters) throws IOException {
        out.writeInt(parameters.set().size());
        for (Parameter<?> parameter : parameters.set()) {
            write(out, parameter, parameters);
        }
    }

    private static <T> void write(DataOutput out, Parameter<T> parameter, Parameters parameters) throws IOException {
        out.writeInt(Parameter.all().indexOf(parameter));
        parameter.type().encoder().write(out, parameters.get(parameter));
    }

    private static Parameters readParameters(DataInput in) throws IOException {
        Parameters parameters = Parameters.NONE;
        for (int left = Binary.readCount(in, Parameter.all().size()); left > 0; left--) {
            parameters = readValue(in, readOneOf(in, Parameter.all()), parameters);
        }
        return parameters;
    }

    private static <T> Parameters readValue(DataInput in, Parameter<T> parameter, Parameters others)
            throws IOException {
        return others.with(parameter, parameter.type().decoder().read(in));
    }

    private static <T> T readOneOf(DataInput in, List<T> options) throws IOException {
        return options.get(Binary.readCount(in, options.size() - 1));
    }
}
