package plateau.physics.measure;

/** How a kernel's errors are taken from its bins. */
public enum ErrorRule {
    /** They allow for their own uncertainty, and a {@code precision} ends no point whose errors are in doubt. */
    CAUTIOUS,

    /** The plain jackknife. */
    TEXTBOOK
}
