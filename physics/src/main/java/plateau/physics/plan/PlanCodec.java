package plateau.physics.plan;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import plateau.physics.codec.Binary;

/** A point as bytes, for a worker that has no copy of the campaign. Equal points have equal bytes. */
public final class PlanCodec {
    private static final int MOST_TIMES = 1 << 24;

    private PlanCodec() {}

    public static byte[] toBytes(Point point) {
        return Binary.toBytes(out -> {
            out.writeUTF(point.sweep());
            out.writeLong(point.seed());
            out.writeUTF(point.process().name());
            out.writeUTF(point.measure());
            write(out, point.graph());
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
                        readGraph(in),
                        readParameters(in),
                        Optional.of(in.readUTF()).filter(kernel -> !kernel.isEmpty())));
    }

    private static void write(DataOutput out, GraphSpec graph) throws IOException {
        out.writeUTF(graph.kind());
        if (graph instanceof GraphSpec.Edges edges) {
            out.writeUTF(edges.digest());
            out.writeInt(edges.sites());
            out.writeLong(edges.edges());
            out.writeUTF(edges.rate().name());
        } else {
            out.writeInt(graph.shape().dimension().orElse(0));
            out.writeInt(graph.shape().size().orElse(0));
            out.writeInt(graph.shape().degree().orElse(0));
        }
    }

    private static GraphSpec readGraph(DataInput in) throws IOException {
        String kind = in.readUTF();
        if (kind.equals("edges")) {
            return new GraphSpec.Edges(in.readUTF(), in.readInt(), in.readLong(), Rate.valueOf(in.readUTF()));
        }
        int dimension = in.readInt();
        int size = in.readInt();
        int degree = in.readInt();
        return switch (kind) {
            case "hypercubic" -> size == 0 ? new GraphSpec.Lattice(dimension) : new GraphSpec.Torus(dimension, size);
            case "tree" -> new GraphSpec.Tree(degree);
            case "random-regular" -> new GraphSpec.RandomRegular(degree, size);
            case "complete" -> new GraphSpec.Complete(size);
            default -> throw new IOException("unknown graph " + kind);
        };
    }

    private static void write(DataOutput out, Parameters parameters) throws IOException {
        out.writeDouble(parameters.lambda().orElse(Double.NaN));
        out.writeInt(parameters.particles().orElse(-1));
        out.writeDouble(parameters.initialDensity().orElse(Double.NaN));
        out.writeDouble(parameters.warmup().orElse(Double.NaN));
        out.writeInt(parameters.times().size());
        for (double time : parameters.times()) {
            out.writeDouble(time);
        }
        out.writeDouble(parameters.cap().orElse(Double.NaN));
        out.writeInt(parameters.maxPopulation().orElse(-1));
        out.writeUTF(parameters.kernel().name());
    }

    private static Parameters readParameters(DataInput in) throws IOException {
        return new Parameters(
                readDouble(in),
                readInt(in),
                readDouble(in),
                readDouble(in),
                readTimes(in),
                readDouble(in),
                readInt(in),
                Kernel.valueOf(in.readUTF()));
    }

    private static List<Double> readTimes(DataInput in) throws IOException {
        List<Double> times = new ArrayList<>();
        for (int left = Binary.readCount(in, MOST_TIMES); left > 0; left--) {
            times.add(in.readDouble());
        }
        return times;
    }

    private static OptionalDouble readDouble(DataInput in) throws IOException {
        double value = in.readDouble();
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private static OptionalInt readInt(DataInput in) throws IOException {
        int value = in.readInt();
        return value < 0 ? OptionalInt.empty() : OptionalInt.of(value);
    }
}
