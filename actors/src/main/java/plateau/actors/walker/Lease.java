package plateau.actors.walker;

import java.util.List;
import plateau.actors.store.Checkpoint;
import plateau.physics.plan.Point;

/**
 * One turn of work: some replicas of a point, to be advanced in order for as long as the turn lasts. Nobody else works
 * on them until the lease is reported or revoked.
 *
 * @param id unique within a run
 * @param key the name under which the point's state is stored
 * @param point pinned to its kernel
 * @param replicas how many replicas the point has
 * @param target the tick at which a replica stops
 */
public record Lease(
        long id, Point point, String key, int replicas, long target, long turnNanos, List<ReplicaPosition> positions) {
    public Lease {
        positions = List.copyOf(positions);
    }

    /** The name in the checkpoint of one of the point's replicas. */
    public String owner(int replica) {
        return Checkpoint.owner(key, point.seed(), replica);
    }
}
