package plateau.physics.graph;

import plateau.physics.random.RandomStream;

/**
 * The geometry of an unbounded lattice whose bonds have length 1. A site is given by its {@link #coordinates}: those of its cell
 * along each axis and then, where a cell has several sites, its number in the cell. All zeros is the origin.
 */
public sealed interface Lattice permits HypercubicLattice, PlanarLattice {
    int dimension();

    /** The neighbours of each site. With one site a cell, direction 2k + 1 is the reverse of 2k. */
    int degree();

    int sitesPerCell();

    default int coordinates() {
        return dimension() + (sitesPerCell() > 1 ? 1 : 0);
    }

    /** Moves the site whose coordinates begin at an index to one of its neighbours. */
    void step(int[] coordinates, int at, int direction);

    /** One Cartesian component of the position of the site whose coordinates begin at an index. */
    double position(int[] coordinates, int at, int axis);

    /** The squared distance between two sites of a lattice that repeats after so many cells, the short way round. */
    double squaredDistance(int[] site, int[] other, int period);

    /** The unbounded lattice, with keys for its sites. */
    KeyedGraph keyed(RandomStream random);
}
