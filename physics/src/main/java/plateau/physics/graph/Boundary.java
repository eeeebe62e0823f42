package plateau.physics.graph;

/** What becomes of the bonds that leave a finite lattice. */
public enum Boundary {
    /** They enter it again on the far side. */
    PERIODIC,

    /** They are missing. */
    OPEN
}
