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

    /** A count for each site. */
    interface Counts {
        void add(int site, int copies);
    }
}
