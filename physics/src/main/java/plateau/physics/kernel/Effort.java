package plateau.physics.kernel;

/** The steps left before a kernel must pause. Pausing never changes what it computes. */
public final class Effort {
    private long left;

    public Effort(long steps) {
        left = steps;
    }

    public long left() {
        return left;
    }

    public boolean isSpent() {
        return left <= 0;
    }

    public void spend(long steps) {
        left -= steps;
    }

    /** Spends as many of the wanted steps as are left, and returns their number. */
    public int take(long wanted) {
        int granted = (int) Math.max(0, Math.min(Math.min(wanted, left), Integer.MAX_VALUE));
        left -= granted;
        return granted;
    }
}
