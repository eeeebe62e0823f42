package plateau.physics.kernel.lanes;

/**
 * Draws the steps of the {@link Lanes}: for each, the site that is updated, the site that may fill it, and the mask of the
 * copies in which it dies. Steps are drawn in batches and then applied, so that many cache misses overlap.
 */
public abstract class LaneSteps {
    static final int BATCH = 256;

    final int[] targets;
    final int[] sources;

    /** The place of a step's first mask in {@link #masks}, times 64, plus the rotation. Its other masks follow that one. */
    final int[] choices;

    LaneSteps() {
        targets = new int[BATCH];
        sources = new int[BATCH];
        choices = new int[BATCH];
    }

    /** Steps that are drawn into the same arrays as some others. */
    LaneSteps(LaneSteps others) {
        targets = others.targets;
        sources = others.sources;
        choices = others.choices;
    }

    /** The steps in a unit of time. */
    public abstract double rate();

    abstract long[] masks();

    /** The copies that sources beyond the graph's last site occupy for ever: one word for each of them. */
    long[] constantSources() {
        return new long[0];
    }

    /** Fills a range of places in the three arrays. */
    abstract void draw(int from, int to);
}
