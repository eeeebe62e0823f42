package plateau.actors.walker;

import java.util.List;
import java.util.Optional;
import plateau.physics.replica.Block;

/**
 * The result of a lease.
 *
 * @param advances one for each replica that has a new checkpoint staged
 * @param damaged the replicas whose checkpoints could not be read, and that started anew
 * @param failure the replica at which the walker threw
 */
public record LeaseReport(
        long lease, List<Advance> advances, List<Fault> damaged, Optional<Fault> failure, WorkDone work) {
    public LeaseReport {
        advances = List.copyOf(advances);
        damaged = List.copyOf(damaged);
    }

    /**
     * The advance of one replica.
     *
     * @param position the ticks done, warm-up included
     */
    public record Advance(int replica, double position, Optional<Block> block) {}

    /** What went wrong with one replica. */
    public record Fault(int replica, String cause) {}
}
