package plateau.physics.kernel.unbounded;

import java.io.IOException;
import java.util.Arrays;
import plateau.physics.graph.KeyedGraph;
import plateau.physics.kernel.scalar.ContactProcess;
import plateau.physics.random.RandomStream;

/** The contact process on an unbounded graph. On a lattice it also follows the coordinates of its particles. */
public final class UnboundedProcess extends ContactProcess {
    private final KeyedGraph graph;
    private final int dimension;
    private final double lambda;
    private final long diesBelow;
    private final SiteSet particles = new SiteSet(64);
    private int[] coordinates;

    /** The dimension is that of the lattice, or 0 for a graph without coordinates. */
    public UnboundedProcess(KeyedGraph graph, int dimension, double lambda, RandomStream random) {
        super(random);
        this.graph = graph;
        this.dimension = dimension;
        this.lambda = lambda;
        diesBelow = Math.round(0x1p32 / (1 + lambda));
        coordinates = new int[dimension];
    }

    /** The most bytes that so many particles take. */
    public static long memory(int dimension, int particles) {
        return 2 * SiteSet.memory(particles) + 3L * Integer.BYTES * dimension * particles;
    }

    /** Leaves one particle, at the origin. */
    public void seed() {
        particles.clear();
        particles.add(0);
        Arrays.fill(coordinates, 0, dimension, 0);
    }

    @Override
    public int count() {
        return particles.count();
    }

    @Override
    protected double rate() {
        return (1 + lambda) * count();
    }

    @Override
    protected void attempt() {
        int particle = random.below(count());
        long bits = random.bits();
        if ((bits & 0xffffffffL) < diesBelow) {
            particles.remove(particle);
            copyCoordinates(count(), particle);
            return;
        }
        int direction = RandomStream.scale(bits, graph.degree());
        long target = graph.neighbour(particles.site(particle), direction);
        if (particles.occupant(target) == SiteSet.NOBODY) {
            if (dimension > 0) {
                copyCoordinates(particle, count());
                coordinates[count() * dimension + direction / 2] += 1 - 2 * (direction & 1);
            }
            particles.add(target);
        }
    }

    private void copyCoordinates(int from, int to) {
        if ((to + 1) * dimension > coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 2 * coordinates.length);
        }
        for (int axis = 0; axis < dimension; axis++) {
            coordinates[to * dimension + axis] = coordinates[from * dimension + axis];
        }
    }

    /** The sum over particles of the squared distance from the origin. */
    public double squaredRadii() {
        double sum = 0;
        for (int index = 0; index < count() * dimension; index++) {
            sum += (double) coordinates[index] * coordinates[index];
        }
        return sum;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        super.transfer(state);
        state.parts(particles);
        if (state.isRestoring()) {
            coordinates = new int[(count() + 1) * dimension];
        }
        state.array(coordinates, count() * dimension);
    }
}
