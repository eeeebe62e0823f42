package plateau.physics.measure;

import plateau.physics.codec.Resumable;
import plateau.physics.kernel.Effort;

/** The state of one replica of a measurement. It advances in ticks: units of time, or runs. */
public interface Walk extends Resumable {
    /**
     * Works on the present tick, and adds what it sees to the replica's counters.
     *
     * @return true if the tick is complete; false if the effort ran out first
     */
    boolean advance(Effort effort);

    /** The copies of a stationary walk, for a measure of each site. */
    default Occupancy occupancy() {
        return Occupancy.NONE;
    }
}
