package plateau.physics.graph;

import plateau.physics.random.RandomStream;

/**
 * The unbounded hypercubic lattice. A site's key is the sum of its coordinates times one random odd number per axis,
 * modulo 2^64. Direction 2a steps up axis a, and 2a + 1 steps down.
 */
public final class KeyedLattice implements KeyedGraph {
    private final long[] offsets;

    public KeyedLattice(int dimension, RandomStream random) {
        offsets = new long[2 * dimension];
        for (int axis = 0; axis < dimension; axis++) {
            offsets[2 * axis] = random.bits() | 1;
            offsets[2 * axis + 1] = -offsets[2 * axis];
        }
    }

    @Override
    public int degree() {
        return offsets.length;
    }

    @Override
    public long neighbour(long site, int direction) {
        return site + offsets[direction];
    }

    /** Only ever steps up, so the path never meets itself. */
    @Override
    public long nextStart(long previous, RandomStream random) {
        return neighbour(previous, random.below(offsets.length) & ~1);
    }
}
