package plateau.physics.theory.network;

import plateau.physics.plan.Labelled;

/** The approximations for a network, from the crudest to the best. */
public enum NetworkMethod implements Labelled {
    /** Sites differ only in their degree, or in the sums of their weights. */
    DEGREE,
    /** Each site has its own density, and sites are independent. */
    SPECTRAL,
    /** Each pair of neighbours is treated exactly. */
    PAIR
}
