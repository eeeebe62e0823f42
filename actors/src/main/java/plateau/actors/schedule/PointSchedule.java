package plateau.actors.schedule;

import java.util.List;
import java.util.Map;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import plateau.actors.walker.ReplicaPosition;

/**
 * The schedule of one point: which of its replicas have yet to reach the target tick.
 *
 * @param waiting the replicas that are short of the target and not leased, the next first
 * @param leased how many replicas are out
 * @param failures for each replica, how often it has thrown since its last good turn
 */
public record PointSchedule(
        Phase phase,
        long target,
        PVector<ReplicaPosition> waiting,
        int leased,
        PMap<Integer, Integer> failures,
        PointSpeed speed) {
    private static final double SHORTEST_TURN = 0.05;
    private static final double USUAL_TURN = 5;
    private static final double COORDINATOR_SECONDS_PER_TURN = 0.05;
    private static final double WORK_PER_OVERHEAD = 100;
    private static final int LARGEST_BATCH = 64;

    /** Whether a point's replicas may be leased. */
    public enum Phase {
        RUNNING,
        /** A walker threw, and the point waits out its back-off. */
        PAUSED,
        GIVEN_UP
    }

    /** A point that has no target yet. */
    public static PointSchedule idle(PointSpeed speed) {
        return new PointSchedule(Phase.RUNNING, 0, TreePVector.empty(), 0, HashTreePMap.empty(), speed);
    }

    boolean isReady() {
        return phase == Phase.RUNNING && !waiting.isEmpty();
    }

    /** Whether every replica has reached the target. */
    public boolean reachedTarget() {
        return phase != Phase.GIVEN_UP && waiting.isEmpty() && leased == 0;
    }

    public int failuresOf(int replica) {
        return failures.getOrDefault(replica, 0);
    }

    /**
     * The length of the next turn, in seconds. Turns start short, so that every point soon has a rough result. They grow
     * until saving and journalling cost little, and shrink again at the end, so that all slots finish together.
     */
    public double turn(SlotOffer offer) {
        double longest = Math.max(USUAL_TURN, offer.slots() * COORDINATOR_SECONDS_PER_TURN);
        double left = secondsLeft(waiting.get(0)) * Math.max(1, (double) waiting.size() / offer.slots());
        double wanted = Math.min(longest, Math.min(speed.spent(), left) / 2);
        double shortest = Math.max(SHORTEST_TURN, WORK_PER_OVERHEAD * speed.overhead());
        return Math.min(Math.max(wanted, shortest), offer.checkpointInterval().toMillis() / 1e3);
    }

    /** The replicas of the next lease: as many as fit a turn, which then share one write to the journal. */
    public List<ReplicaPosition> batch(SlotOffer offer, int sharedBy) {
        double fit = turn(offer) / (secondsLeft(waiting.get(0)) + speed.overhead());
        int share = (waiting.size() + sharedBy - 1) / sharedBy;
        return List.copyOf(waiting.subList(0, Math.max(1, (int) Math.min(fit, Math.min(share, LARGEST_BATCH)))));
    }

    private double secondsLeft(ReplicaPosition position) {
        return (target - position.cursor()) * speed.perTick();
    }

    PointSchedule towards(long next, List<ReplicaPosition> behind) {
        return new PointSchedule(phase, next, TreePVector.from(behind), 0, failures, speed);
    }

    PointSchedule lend(int count) {
        PVector<ReplicaPosition> rest = waiting;
        for (int taken = 0; taken < count; taken++) {
            rest = rest.minus(0);
        }
        return new PointSchedule(phase, target, rest, leased + count, failures, speed);
    }

    /** Takes back a replica that has had its turn. One that is still warming up goes on first, to give a result. */
    PointSchedule advanced(ReplicaPosition position) {
        PVector<ReplicaPosition> queue = waiting;
        if (position.cursor() < target) {
            queue = position.cursor() == 0 ? waiting.plus(0, position) : waiting.plus(position);
        }
        return new PointSchedule(phase, target, queue, leased - 1, failures.minus(position.replica()), speed);
    }

    /** Takes back a replica that has not had its turn. */
    PointSchedule untouched(ReplicaPosition position) {
        return new PointSchedule(phase, target, waiting.plus(0, position), leased - 1, failures, speed);
    }

    PointSchedule failed(int replica) {
        Map<Integer, Integer> oneMore = Map.of(replica, failuresOf(replica) + 1);
        return new PointSchedule(phase, target, waiting, leased, failures.plusAll(oneMore), speed).in(Phase.PAUSED);
    }

    /** This schedule in another phase. A point that is given up stays so. */
    PointSchedule in(Phase next) {
        return phase == Phase.GIVEN_UP ? this : new PointSchedule(next, target, waiting, leased, failures, speed);
    }

    PointSchedule at(PointSpeed next) {
        return new PointSchedule(phase, target, waiting, leased, failures, next);
    }
}
