package plateau.physics.graph;

import plateau.physics.random.RandomStream;

/** An undirected graph on the sites 0 to N − 1, without self-loops or isolated sites. Immutable. */
public sealed interface FiniteGraph permits Torus, CompleteGraph, Network {
    int sites();

    int degree(int site);

    /** The neighbour in one of the directions 0 to degree − 1. */
    int neighbour(int site, int direction);

    /** The neighbour that random bits choose. */
    default int randomNeighbour(int site, long bits) {
        return neighbour(site, RandomStream.scale(bits, degree(site)));
    }
}
