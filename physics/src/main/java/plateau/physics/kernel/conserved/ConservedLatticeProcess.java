package plateau.physics.kernel.conserved;

import java.io.IOException;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.jspecify.annotations.Nullable;
import plateau.physics.codec.Fieldwise;
import plateau.physics.graph.HypercubicLattice;
import plateau.physics.graph.KeyedGraph;
import plateau.physics.graph.Lattice;
import plateau.physics.random.RandomStream;

/**
 * The conserved contact process on the unbounded lattice in one to three dimensions, in a {@link LatticeBox}.
 *
 * <p>When a particle jumps out of the box, the cluster is moved to its middle, and the box grows if that leaves little room. A cluster
 * that outgrows the largest box goes on as a {@link ConservedContactProcess}. So the walls never affect the process.
 */
public final class ConservedLatticeProcess implements ConservedProcess, Fieldwise {
    /** The fractal dimension of the cluster, D − β/ν⊥. */
    private static final double[] FRACTAL_DIMENSION = {0.748, 1.203, 1.6};

    /** The side that a cluster seldom exceeds, over n to the inverse of its fractal dimension. */
    private static final double[] SIDE_AMPLITUDE = {4, 4, 4};

    private static final int FEWEST_BITS = 18;
    private static final int LEAST_ROOM = 8;
    private static final long LOW_HALF = 0xffffffffL;

    private final KeyedGraph lattice;
    private final int dimension;
    private final int mostBits;
    private final RandomStream random;
    private final long[] sites;
    private LatticeBox box;
    private @Nullable ConservedContactProcess outgrown;

    /** The particles start as a solid block. */
    public ConservedLatticeProcess(KeyedGraph lattice, int particles, RandomStream random) {
        this(lattice, particles, LatticeBox.MOST_BITS, random);
    }

    public ConservedLatticeProcess(KeyedGraph lattice, int particles, int mostBits, RandomStream random) {
        this.lattice = lattice;
        this.mostBits = mostBits;
        this.random = random;
        dimension = lattice.degree() / 2;
        sites = new long[particles];
        box = new LatticeBox(dimension, Math.min(FEWEST_BITS, mostBits));
        int side = (int) StrictMath.pow(particles, 1.0 / dimension) + 1;
        int[][] coordinates = new int[dimension][particles];
        for (int axis = 0; axis < dimension; axis++) {
            int stride = (int) StrictMath.pow(side, axis);
            Arrays.setAll(coordinates[axis], particle -> particle / stride % side);
        }
        place(coordinates);
    }

    /** Whether the cluster is expected to fit into the largest box. */
    public static boolean suits(Lattice lattice, int particles) {
        int dimension = lattice.dimension();
        return lattice instanceof HypercubicLattice
                && dimension <= LatticeBox.MOST_DIMENSIONS
                && expectedSites(dimension, particles) <= (1 << LatticeBox.MOST_BITS);
    }

    private static double expectedSites(int dimension, int particles) {
        double side = SIDE_AMPLITUDE[dimension - 1] * StrictMath.pow(particles, 1 / FRACTAL_DIMENSION[dimension - 1]);
        return StrictMath.pow(side, dimension);
    }

    /** With a box that is rounded up to a power of two, and the one before it. */
    public static long memory(int dimension, int particles) {
        double sites = Math.min(4 * expectedSites(dimension, particles), 1.5 * (1 << LatticeBox.MOST_BITS));
        return (long) (sites + (1 << FEWEST_BITS)) / Byte.SIZE + ConservedContactProcess.memory(particles);
    }

    /** Half a draw picks the source and the direction, and half the mover, each uniformly to within nz/2^32. */
    @Override
    public Outcome attempt(int attempts) {
        if (outgrown != null) {
            return outgrown.attempt(attempts);
        }
        LatticeBox box = this.box;
        long[] words = box.words;
        long[] steps = box.steps;
        long[] sites = this.sites;
        long jumps = 0;
        for (int attempt = 0; attempt < attempts; attempt++) {
            long bits = random.bits();
            long source = (bits & LOW_HALF) * sites.length;
            int direction = (int) (((source & LOW_HALF) * steps.length) >>> 32);
            int mover = (int) (((bits >>> 32) * sites.length) >>> 32);
            long target = sites[(int) (source >>> 32)] + steps[direction];
            if (box.isOutside(target)) {
                jumpOutside(mover, (int) (source >>> 32), direction);
                return new Outcome(attempt - jumps, 0, 0, 0).plus(attempt(attempts - attempt - 1));
            }
            // Whether the target is empty is unpredictable, so nothing branches on it.
            long old = sites[mover];
            int word = LatticeBox.word(target, words);
            long empty = (~words[word] >>> target) & 1;
            words[word] |= 1L << target;
            words[LatticeBox.word(old, words)] ^= empty << old;
            sites[mover] = old ^ ((old ^ target) & -empty);
            jumps += empty;
        }
        return new Outcome(attempts - jumps, 0, 0, 0);
    }

    private void jumpOutside(int mover, int source, int direction) {
        int[][] coordinates = new int[dimension][sites.length];
        for (int axis = 0; axis < dimension; axis++) {
            for (int particle = 0; particle < sites.length; particle++) {
                coordinates[axis][particle] = box.coordinate(sites[particle], axis);
            }
            coordinates[axis][mover] = coordinates[axis][source];
        }
        coordinates[direction / 2][mover] += 1 - 2 * (direction & 1);
        Arrays.stream(sites).forEach(box::flip);
        place(coordinates);
    }

    /** Puts the particles into the middle of the box, which is empty. */
    private void place(int[][] coordinates) {
        IntSummaryStatistics[] ranges = Arrays.stream(coordinates)
                .map(axis -> Arrays.stream(axis).summaryStatistics())
                .toArray(IntSummaryStatistics[]::new);
        int extent = Arrays.stream(ranges)
                .mapToInt(range -> range.getMax() - range.getMin())
                .max()
                .orElseThrow();
        growBox(extent + extent / 8 + LEAST_ROOM);
        int side = LatticeBox.side(dimension, box.bits());
        if (extent + LEAST_ROOM > side) {
            handOver(coordinates);
            return;
        }
        Arrays.fill(sites, 0);
        for (int axis = 0; axis < dimension; axis++) {
            long shift = ((long) side - 1 - ranges[axis].getMin() - ranges[axis].getMax()) / 2;
            for (int particle = 0; particle < sites.length; particle++) {
                sites[particle] += (coordinates[axis][particle] + shift) * box.steps[2 * axis];
            }
        }
        Arrays.stream(sites).forEach(box::flip);
    }

    private void growBox(int wantedSide) {
        int bits = box.bits();
        while (bits < mostBits && LatticeBox.side(dimension, bits) < wantedSide) {
            bits++;
        }
        if (bits > box.bits()) {
            box = new LatticeBox(dimension, bits);
        }
    }

    private void handOver(int[][] coordinates) {
        ConservedContactProcess process = leaveBox();
        for (int particle = 0; particle < sites.length; particle++) {
            long key = 0;
            for (int axis = 0; axis < dimension; axis++) {
                key += coordinates[axis][particle] * lattice.neighbour(0, 2 * axis);
            }
            process.add(key);
        }
    }

    private ConservedContactProcess leaveBox() {
        box = new LatticeBox(dimension, FEWEST_BITS);
        outgrown = new ConservedContactProcess(lattice, sites.length, false, random);
        return outgrown;
    }

    /** Whether the cluster has outgrown the largest box. */
    boolean hasLeftBox() {
        return outgrown != null;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        if (state.of(hasLeftBox())) {
            state.parts(outgrown == null ? leaveBox() : outgrown);
            return;
        }
        int bits = state.count(box.bits(), mostBits);
        state.array(sites, sites.length);
        if (state.isRestoring()) {
            outgrown = null;
            box = new LatticeBox(dimension, bits);
            Arrays.stream(sites).forEach(box::flip);
        }
    }
}
