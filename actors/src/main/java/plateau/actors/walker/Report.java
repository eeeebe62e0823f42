package plateau.actors.walker;

import java.util.List;
import java.util.Optional;
import plateau.physics.replica.Block;

/**
 * What came of a lease.
 *
 * @param legs one for each replica that has a new checkpoint staged
 * @param damaged the replicas whose checkpoints could not be read, and that started anew
 * @param failure the replica at which the walker threw
 */
public record Report(long lease, List<Leg> legs, List<Fault> damaged, Optional<Fault> failure, Effort effort) {
    public Report {
        legs = List.copyOf(legs);
        damaged = List.copyOf(damaged);
    }

    /**
     * The advance of one replica.
     *
     * @param position the ticks done, warm-up included
     */
    public record Leg(int replica, double position, Optional<Block> block) {}

    /** What went wrong with one replica. */
    public record Fault(int replica, String cause) {}
}
