package plateau.physics.plan;

import java.util.Locale;

/** The contact process, or its conserved form. */
public enum ProcessKind {
    CP,
    CCP;

    /** The word for it in campaign and result files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
