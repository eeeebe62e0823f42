package plateau.physics.plan;

/** How a contact process is advanced: one copy at a time, or many in the bits of a word. */
public enum Kernel implements Labelled {
    AUTO,
    SCALAR,
    LANES
}
