package plateau.physics.kernel.lanes;

/**
 * Draws the steps of the {@link Lanes}: for each, the site that is updated, the site that may fill it, and the mask of the
 * copies in which it dies. Steps are drawn in batches and then applied, so that many cache misses overlap.
 */
public abstract class LaneSteps {
    static final int BATCH = 256;

    final int[] targets = new int[BATCH];
    final int[] sources = new int[BATCH];

    /** The place of a step's first mask in {@link #masks}, times 64, plus the rotation. Its other masks follow that one. */
    final int[] choices = new int[BATCH];

    LaneSteps() {}

    /** The steps in a unit of time. */
    public abstract double rate();

    abstract long[] masks();

    /** Fills the first so many places of the three arrays. */
    abstract void draw(int batch);
}
