package plateau.physics.measure;

import plateau.physics.plan.Labelled;

/** The kernels. Their labels are stored with each point. */
public enum KernelName implements Labelled {
    STATIONARY_SCALAR,
    STATIONARY_LANES,
    STATIONARY_AUTO,
    FIELD_SCALAR,
    FIELD_LANES,
    FIELD_AUTO,
    TAILS,
    DECAY_SCALAR,
    DECAY_LANES,
    DECAY_AUTO,
    LIFETIME_SCALAR,
    LIFETIME_LANES,
    LIFETIME_AUTO,
    SPREADING,
    SPREADING_LATTICE,
    SPREADING_LANES,
    SPREADING_FINITE_LANES,
    SNAPSHOTS,
    CONSERVED,
    CONSERVED_LINKED,
    CONSERVED_LATTICE
}
