package plateau.physics.plan;

import java.util.Locale;

/** How a contact process is advanced: one copy at a time, or many in the bits of a word. */
public enum Kernel {
    AUTO,
    SCALAR,
    LANES;

    /** The word for it in campaign files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
