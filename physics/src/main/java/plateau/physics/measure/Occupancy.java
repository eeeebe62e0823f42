package plateau.physics.measure;

/** The copies of a stationary walk, as they are after a tick. */
public interface Occupancy {
    /** That of a walk which has no sites to show. */
    Occupancy NONE = counts -> 0;

    /**
     * Adds to each site's count the number of copies that occupy it, and returns the number of copies, which are all alive. A
     * walk that samples only every few ticks adds nothing after the others, and returns 0.
     */
    int addTo(Counts counts);

    /** A count for each site. */
    interface Counts {
        void add(int site, int copies);
    }
}
