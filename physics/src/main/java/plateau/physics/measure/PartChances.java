package plateau.physics.measure;

import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/** How much each part of a graph counts, in a stationary run that tallies its copies by the part that they are on. */
public interface PartChances {
    /** Those of a run that never died, in which all samples count alike. */
    PartChances AS_SAMPLED = sums -> new double[0];

    /** The chance that the process is on each part; empty if the parts count as they were sampled. */
    double[] of(Sums sums);

    /** The bins, with errors that also cover the doubt about which part lives longest. */
    default Jackknife covering(Jackknife bins) {
        return bins;
    }

    /** The time for which the process stays on a part that it has reached, with all its restarts there. */
    default double stay(int part) {
        return 0;
    }
}
