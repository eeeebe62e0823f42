package plateau.physics.measure;

import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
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

    /** The number of copies that can be looked at one by one. */
    default int copies() {
        return 0;
    }

    /** The occupied sites of one of them. */
    default int[] sites(int copy) {
        return new int[0];
    }

    /** The part of the graph that it is on. */
    default int part(int copy) {
        return 0;
    }

    static Occupancy of(FiniteProcess process, int part) {
        Occupancy counting = counts -> {
            counts.addCopies(part, 1);
            for (int site : process.sites()) {
                counts.add(part, site, 1);
            }
            return 1;
        };
        return new Copies(counting, 1, copy -> process.sites(), copy -> part);
    }

    /** Takes the particle number of each copy. */
    static Occupancy of(Lanes lanes, int sites, int[] particles) {
        Occupancy counting = counts -> {
            for (int site = 0; site < sites; site++) {
                counts.add(site, lanes.occupancy(site));
            }
            return lanes.copies();
        };
        return new Copies(counting, lanes.copies(), copy -> lanes.sites(copy, particles[copy]), copy -> 0);
    }

    /** Copies that can be counted together, or looked at one by one. */
    record Copies(Occupancy counting, int copies, IntFunction<int[]> sitesOf, IntUnaryOperator partOf)
            implements Occupancy {
        @Override
        public int addTo(Counts counts) {
            return counting.addTo(counts);
        }

        @Override
        public int[] sites(int copy) {
            return sitesOf.apply(copy);
        }

        @Override
        public int part(int copy) {
            return partOf.applyAsInt(copy);
        }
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
