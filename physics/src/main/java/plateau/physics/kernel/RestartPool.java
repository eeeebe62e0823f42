package plateau.physics.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import plateau.physics.codec.Binary;
import plateau.physics.codec.Resumable;
import plateau.physics.random.RandomStream;

/**
 * Earlier configurations, to restart from after a death. The only law that reproduces itself this way is the
 * quasi-stationary one.
 *
 * <p>A pool of M independent configurations leaves a bias of order 1/M, while a long memory correlates the run. So the
 * memory grows as the square root of the pool's age: the bias then falls as fast as the error bar, and stays a small
 * part of it, while bins come to outlast the memory. Nothing is stored before the first death.
 */
public final class RestartPool implements Resumable {
    private static final int MOST_CONFIGURATIONS = 1 << 16;
    private static final int MOST_PARTICLES = 1 << 22;

    /** A state this populous is far from dying, and a few of them would fill the pool. */
    private static final int LARGEST_CONFIGURATION = MOST_PARTICLES / 32;

    private final int sites;
    private final double relaxationTime;
    private final RandomStream random;
    private final List<int[]> configurations = new ArrayList<>();
    private long particles;

    /** The offers since the first death; negative before it. */
    private long age = -1;

    public RestartPool(int sites, double relaxationTime, RandomStream random) {
        this.sites = sites;
        this.relaxationTime = relaxationTime;
        this.random = random;
    }

    /** The most bytes that a pool takes. */
    public static long bytes(int sites) {
        return Integer.BYTES * Math.min(MOST_PARTICLES, (long) sites * MOST_CONFIGURATIONS) + 24L * MOST_CONFIGURATIONS;
    }

    /** For how many offers a configuration stays, on average. The bound by the age flushes out the first ones. */
    public static double memory(double age, double relaxationTime) {
        return 8 + Math.min(age / 4, 8 * Math.sqrt(age * relaxationTime));
    }

    /** The most configurations of so many particles that a pool holds. */
    public static double capacity(double particles) {
        return Math.min(MOST_CONFIGURATIONS, MOST_PARTICLES / particles);
    }

    /** Offers a configuration, once for each copy and unit of time. If this returns true, {@link #store} it. */
    public boolean wants(int count) {
        if (age < 0) {
            return false;
        }
        double memory = memory((double) ++age, relaxationTime);
        return count <= LARGEST_CONFIGURATION && (!isFull() || random.uniform() * memory < configurations.size());
    }

    public void store(int[] configuration) {
        if (isFull() || configurations.size() >= memory((double) age, relaxationTime)) {
            particles -= configurations.set(random.below(configurations.size()), configuration).length;
        } else {
            configurations.add(configuration);
        }
        particles += configuration.length;
    }

    private boolean isFull() {
        return configurations.size() == MOST_CONFIGURATIONS || particles >= MOST_PARTICLES;
    }

    /** The sites to restart from. An empty pool gives one particle, the state just before every death. */
    public int[] draw() {
        age = Math.max(age, 0);
        return configurations.isEmpty()
                ? new int[] {random.below(sites)}
                : configurations.get(random.below(configurations.size()));
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeLong(age);
        out.writeInt(configurations.size());
        for (int[] configuration : configurations) {
            out.writeInt(configuration.length);
            Binary.writeInts(out, configuration, configuration.length);
        }
    }

    @Override
    public void restore(DataInput in) throws IOException {
        age = in.readLong();
        configurations.clear();
        particles = 0;
        for (int left = Binary.readCount(in, MOST_CONFIGURATIONS); left > 0; left--) {
            int[] configuration = new int[Binary.readCount(in, LARGEST_CONFIGURATION)];
            Binary.readInts(in, configuration, configuration.length);
            configurations.add(configuration);
            particles += configuration.length;
        }
    }
}
