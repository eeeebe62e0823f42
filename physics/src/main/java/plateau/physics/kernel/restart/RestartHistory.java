package plateau.physics.kernel.restart;

/** How often a run has had to restart. */
public interface RestartHistory {
    /** The time lived by all copies. */
    long age();

    long deaths();
}
