package plateau.actors.journal;

/** The journal or a snapshot turned out to be damaged while it was replayed. */
public final class JournalDamage extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public JournalDamage(String fault) {
        super(fault);
    }
}
