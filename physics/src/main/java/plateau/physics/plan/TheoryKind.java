package plateau.physics.plan;

/** The theory that applies to a graph. */
public enum TheoryKind {
    NONE,
    /** The series in 1/z of the hypercubic lattice. */
    LATTICE,
    /** The series in 1/z of the Cayley tree. */
    TREE,
    /** The exact chain of the complete graph, and mean field as its limit. */
    COMPLETE,
    /** The approximations for an irregular network, which need the graph itself. */
    NETWORK
}
