package plateau.physics.plan;

import java.util.OptionalInt;
import java.util.OptionalLong;

/** Names a graph without building it. */
public sealed interface GraphSpec {
    /** The most sites that a finite graph may have. */
    int MAX_SITES = 1 << 30;

    /** The word for it in campaign and result files. */
    String kind();

    /** The numbers that a sweep can vary, and those that follow from them. */
    Shape shape();

    /**
     * The columns of a result file that describe a graph.
     *
     * @param degree empty on a user's network
     * @param sites empty on an unbounded graph; {@link Long#MAX_VALUE} where the count overflows
     */
    record Shape(OptionalInt dimension, OptionalInt size, OptionalInt degree, OptionalLong sites) {}

    /** The periodic hypercubic lattice. Size 2 has doubled bonds. */
    record Torus(int dimension, int size) implements GraphSpec {
        @Override
        public String kind() {
            return "hypercubic";
        }

        @Override
        public Shape shape() {
            long sites = 1;
            for (int axis = 0; axis < dimension && sites < Long.MAX_VALUE; axis++) {
                sites = sites > Long.MAX_VALUE / Math.max(size, 1) ? Long.MAX_VALUE : sites * size;
            }
            return new Shape(
                    OptionalInt.of(dimension),
                    OptionalInt.of(size),
                    OptionalInt.of(2 * dimension),
                    OptionalLong.of(sites));
        }
    }

    /** The unbounded hypercubic lattice. */
    record Lattice(int dimension) implements GraphSpec {
        @Override
        public String kind() {
            return "hypercubic";
        }

        @Override
        public Shape shape() {
            return new Shape(
                    OptionalInt.of(dimension),
                    OptionalInt.empty(),
                    OptionalInt.of(2 * dimension),
                    OptionalLong.empty());
        }
    }

    /** The unbounded Cayley tree. */
    record Tree(int degree) implements GraphSpec {
        @Override
        public String kind() {
            return "tree";
        }

        @Override
        public Shape shape() {
            return new Shape(OptionalInt.empty(), OptionalInt.empty(), OptionalInt.of(degree), OptionalLong.empty());
        }
    }

    /** A simple, connected random regular graph, drawn once per point. */
    record RandomRegular(int degree, int size) implements GraphSpec {
        @Override
        public String kind() {
            return "random-regular";
        }

        @Override
        public Shape shape() {
            return new Shape(OptionalInt.empty(), OptionalInt.of(size), OptionalInt.of(degree), OptionalLong.of(size));
        }
    }

    /** The complete graph. */
    record Complete(int size) implements GraphSpec {
        @Override
        public String kind() {
            return "complete";
        }

        @Override
        public Shape shape() {
            return new Shape(
                    OptionalInt.empty(), OptionalInt.of(size), OptionalInt.of(size - 1), OptionalLong.of(size));
        }
    }

    /**
     * A user's network.
     *
     * @param digest identifies the network's bonds, whatever file they came from
     */
    record Edges(String digest, int sites, long edges, Rate rate) implements GraphSpec {
        @Override
        public String kind() {
            return "edges";
        }

        @Override
        public Shape shape() {
            return new Shape(OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty(), OptionalLong.of(sites));
        }
    }
}
