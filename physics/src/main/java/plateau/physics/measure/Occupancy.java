package plateau.physics.measure;

import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.scalar.FiniteProcess;

/** The copies of a stationary walk, as they are after a tick. */
public interface Occupancy {
    /** That of a walk which has no sites to show. */
    Occupancy NONE = counts -> 0;

    /**
     * Adds to each site's count the number of copies that occupy it, and returns the number of copies. A
     * walk that samples only every few ticks adds nothing after the others, and returns 0.
     */
    int addTo(Counts counts);

    static Occupancy of(FiniteProcess process) {
        return counts -> {
            for (int site : process.sites()) {
                counts.add(site, 1);
            }
            return 1;
        };
    }

    static Occupancy of(Lanes lanes, int sites) {
        return counts -> {
            for (int site = 0; site < sites; site++) {
                counts.add(site, lanes.occupancy(site));
            }
            return lanes.copies();
        };
    }

    /** A count for each site. A walk that tells the parts of a graph apart has one for the copies on each part. */
    interface Counts {
        void add(int part, int site, int copies);

        /** The copies that are on a part. Those that are not named are on part 0. */
        void addCopies(int part, int copies);

        default void add(int site, int copies) {
            add(0, site, copies);
        }
    }
}
