package plateau.app.predict;

/** The graphs that the theory describes. */
enum GraphName {
    HYPERCUBIC,
    TREE,
    RANDOM_REGULAR,
    COMPLETE,
    EDGES
}
