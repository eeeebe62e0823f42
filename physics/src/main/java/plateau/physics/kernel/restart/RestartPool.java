package plateau.physics.kernel.restart;

import plateau.physics.codec.Resumable;

/**
 * Earlier configurations, to restart from after a death. The quasi-stationary law reproduces itself this way. A pool of M
 * independent configurations leaves a bias of order 1/M, while a long memory correlates the run.
 */
public interface RestartPool extends Resumable {
    int MOST_CONFIGURATIONS = 1 << 16;
    int MOST_PARTICLES = 1 << 22;

    /** A state this populous is far from dying, and a few of them would fill the pool. */
    int LARGEST_CONFIGURATION = MOST_PARTICLES / 32;

    /** The most bytes that a pool takes. */
    static long bytes(int sites) {
        return Integer.BYTES * Math.min(MOST_PARTICLES, (long) sites * MOST_CONFIGURATIONS) + 24L * MOST_CONFIGURATIONS;
    }

    /** The most configurations of so many particles that a pool holds. */
    static double capacity(double particles) {
        return Math.min(MOST_CONFIGURATIONS, MOST_PARTICLES / particles);
    }

    /** Offers a configuration, once for each copy and unit of time. If this returns true, {@link #store} it. */
    boolean wants(int count);

    void store(int[] configuration);

    /** The sites to restart from. An empty pool gives one particle, the state just before every death. */
    int[] draw();
}
