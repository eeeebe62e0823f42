package plateau.app.predict;

/** The graphs that the theory describes. */
enum GraphKind {
    HYPERCUBIC,
    TREE,
    RANDOM_REGULAR,
    COMPLETE
}
