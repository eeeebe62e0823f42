package plateau.app.predict;

import plateau.physics.plan.Labelled;

/** The graphs that the theory describes. */
enum GraphName implements Labelled {
    HYPERCUBIC,
    TREE,
    RANDOM_REGULAR,
    COMPLETE,
    EDGES
}
