package plateau.physics.graph;

import plateau.physics.random.RandomStream;

/** A graph on the sites 0 to N − 1. Immutable. Only a {@link Network} has sites of degree 0, and only in a {@link DilutedLattice} can a direction lead back to its site. */
public sealed interface FiniteGraph permits Torus, DilutedLattice, CompleteGraph, Network {
    /** The most sites that a finite graph may have. */
    int MAX_SITES = 1 << 30;

    int sites();

    int degree(int site);

    /** The neighbour in one of the directions 0 to degree − 1. */
    int neighbour(int site, int direction);

    /** The neighbour that random bits choose, whatever the weights; the site itself if it has none. */
    default int randomNeighbour(int site, long bits) {
        int degree = degree(site);
        return degree == 0 ? site : neighbour(site, RandomStream.scale(bits, degree));
    }
}
