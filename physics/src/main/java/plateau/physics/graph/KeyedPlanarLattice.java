package plateau.physics.graph;

import java.util.Arrays;
import plateau.physics.random.RandomStream;

/**
 * An unbounded {@link PlanarLattice}. The lowest bits of a site's key are its number in the cell, and the others are the sum of the
 * cell's coordinates times one random odd number per axis.
 */
final class KeyedPlanarLattice implements KeyedGraph {
    private final int degree;
    private final int inCellMask;

    /** What each direction adds to a key, for each site of the cell in turn. */
    private final long[] offsets;

    KeyedPlanarLattice(PlanarLattice lattice, RandomStream random) {
        degree = lattice.degree();
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(lattice.sitesPerCell() - 1);
        inCellMask = (1 << bits) - 1;
        long perX = (random.bits() | 1) << bits;
        long perY = (random.bits() | 1) << bits;
        offsets = new long[lattice.sitesPerCell() * degree];
        Arrays.setAll(offsets, entry -> {
            PlanarLattice.Step step = lattice.step(entry / degree, entry % degree);
            return step.x() * perX + step.y() * perY + step.target() - entry / degree;
        });
    }

    @Override
    public int degree() {
        return degree;
    }

    @Override
    public long neighbour(long site, int direction) {
        return site + offsets[((int) site & inCellMask) * degree + direction];
    }

    @Override
    public long nextStart(long previous, RandomStream random) {
        return neighbour(previous, random.below(degree));
    }
}
