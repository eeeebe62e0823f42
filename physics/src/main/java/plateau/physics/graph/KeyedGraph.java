package plateau.physics.graph;

import plateau.physics.random.RandomStream;

/** A regular graph whose sites are named by 64-bit keys, so that it can be unbounded and a step costs O(1). */
public sealed interface KeyedGraph permits KeyedLattice, KeyedPlanarLattice, KeyedTree, KeyedFiniteGraph {
    int degree();

    /** The neighbour in one of the directions 0 to degree − 1. */
    long neighbour(long site, int direction);

    /**
     * A site for one more particle of an initial configuration, after one at {@code previous}. It may be occupied
     * already, and the caller then asks again.
     */
    long nextStart(long previous, RandomStream random);
}
