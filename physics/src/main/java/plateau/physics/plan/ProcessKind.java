package plateau.physics.plan;

/** The contact process, or its conserved form. */
public enum ProcessKind implements Labelled {
    CP,
    CCP
}
