package plateau.physics.theory.series;

/** The infinite graphs whose series are known. */
public enum SeriesGraph {
    LATTICE,
    TREE
}
