package plateau.physics.kernel.unbounded;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plateau.physics.graph.KeyedGraph;
import plateau.physics.graph.Lattice;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.kernel.scalar.ContactProcess;
import plateau.physics.random.RandomStream;

/** The contact process on an unbounded graph. On a lattice it also follows the coordinates of its particles. */
public final class UnboundedProcess extends ContactProcess {
    private final KeyedGraph graph;
    private final @Nullable Lattice lattice;

    /** The coordinates of one particle. */
    private final int width;

    private double attemptRate;
    private long diesBelow;
    private final SiteSet particles = new SiteSet(64);
    private int[] coordinates;

    public UnboundedProcess(KeyedGraph graph, Optional<Lattice> lattice, Rates rates, RandomStream random) {
        super(rates, random);
        this.graph = graph;
        this.lattice = lattice.orElse(null);
        width = lattice.map(Lattice::coordinates).orElse(0);
        coordinates = new int[width];
        use(rates);
    }

    @Override
    protected void use(Rates others) {
        attemptRate = others.attemptRate();
        diesBelow = others.diesBelow();
    }

    /** The most bytes that so many particles take, with so many coordinates each. */
    public static long memory(int width, int particles) {
        return 2 * SiteSet.memory(particles) + 3L * Integer.BYTES * width * particles;
    }

    /** Leaves one particle, at the origin. */
    public void seed() {
        particles.clear();
        particles.add(0);
        Arrays.fill(coordinates, 0, width, 0);
    }

    @Override
    public int count() {
        return particles.count();
    }

    @Override
    protected double rate() {
        return attemptRate * count();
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
            if (lattice != null) {
                copyCoordinates(particle, count());
                lattice.step(coordinates, count() * width, direction);
            }
            particles.add(target);
        }
    }

    private void copyCoordinates(int from, int to) {
        if ((to + 1) * width > coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 2 * coordinates.length);
        }
        for (int axis = 0; axis < width; axis++) {
            coordinates[to * width + axis] = coordinates[from * width + axis];
        }
    }

    /** The sum over particles of the squared distance from the origin. */
    public double squaredRadii() {
        double sum = 0;
        for (int particle = 0; lattice != null && particle < count(); particle++) {
            for (int axis = 0; axis < lattice.dimension(); axis++) {
                double position = lattice.position(coordinates, particle * width, axis);
                sum += position * position;
            }
        }
        return sum;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        super.transfer(state);
        state.parts(particles);
        if (state.isRestoring()) {
            coordinates = new int[(count() + 1) * width];
        }
        state.array(coordinates, count() * width);
    }
}
