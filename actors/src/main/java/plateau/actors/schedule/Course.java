package plateau.actors.schedule;

import java.util.List;
import java.util.Map;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import plateau.actors.walker.Post;

/**
 * The replicas of one point on their way to a target.
 *
 * @param waiting the replicas that are short of the target and not leased, the next first
 * @param leased how many replicas are out
 * @param failures for each replica, how often it has thrown since its last good turn
 */
public record Course(
        Phase phase, long target, PVector<Post> waiting, int leased, PMap<Integer, Integer> failures, Pace pace) {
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
    public static Course idle(Pace pace) {
        return new Course(Phase.RUNNING, 0, TreePVector.empty(), 0, HashTreePMap.empty(), pace);
    }

    boolean isReady() {
        return phase == Phase.RUNNING && !waiting.isEmpty();
    }

    /** Whether every replica has reached the target. */
    public boolean hasArrived() {
        return phase != Phase.GIVEN_UP && waiting.isEmpty() && leased == 0;
    }

    public int failuresOf(int replica) {
        return failures.getOrDefault(replica, 0);
    }

    /**
     * The length of the next turn, in seconds. Turns start short, so that every point soon has a rough result. They grow
     * until saving and journalling are a trifle, and shrink again at the end, so that all slots finish together.
     */
    public double turn(Terms terms) {
        double longest = Math.max(USUAL_TURN, terms.slots() * COORDINATOR_SECONDS_PER_TURN);
        double left = secondsLeft(waiting.get(0)) * Math.max(1, (double) waiting.size() / terms.slots());
        double wanted = Math.min(longest, Math.min(pace.spent(), left) / 2);
        double shortest = Math.max(SHORTEST_TURN, WORK_PER_OVERHEAD * pace.overhead());
        return Math.min(Math.max(wanted, shortest), terms.checkpointInterval().toMillis() / 1e3);
    }

    /** The replicas of the next lease: as many as fit a turn, which then share one write to the journal. */
    public List<Post> batch(Terms terms, int sharedBy) {
        double fit = turn(terms) / (secondsLeft(waiting.get(0)) + pace.overhead());
        int share = (waiting.size() + sharedBy - 1) / sharedBy;
        return List.copyOf(waiting.subList(0, Math.max(1, (int) Math.min(fit, Math.min(share, LARGEST_BATCH)))));
    }

    private double secondsLeft(Post post) {
        return (target - post.cursor()) * pace.perTick();
    }

    Course towards(long next, List<Post> behind) {
        return new Course(phase, next, TreePVector.from(behind), 0, failures, pace);
    }

    Course lend(int count) {
        PVector<Post> rest = waiting;
        for (int taken = 0; taken < count; taken++) {
            rest = rest.minus(0);
        }
        return new Course(phase, target, rest, leased + count, failures, pace);
    }

    /** Takes back a replica that has had its turn. One that is still warming up goes on first, to give a result. */
    Course advanced(Post post) {
        PVector<Post> queue = waiting;
        if (post.cursor() < target) {
            queue = post.cursor() == 0 ? waiting.plus(0, post) : waiting.plus(post);
        }
        return new Course(phase, target, queue, leased - 1, failures.minus(post.replica()), pace);
    }

    /** Takes back a replica that has not had its turn. */
    Course untouched(Post post) {
        return new Course(phase, target, waiting.plus(0, post), leased - 1, failures, pace);
    }

    Course failed(int replica) {
        Map<Integer, Integer> oneMore = Map.of(replica, failuresOf(replica) + 1);
        return new Course(phase, target, waiting, leased, failures.plusAll(oneMore), pace).in(Phase.PAUSED);
    }

    /** This course in another phase. A point that is given up stays so. */
    Course in(Phase next) {
        return phase == Phase.GIVEN_UP ? this : new Course(next, target, waiting, leased, failures, pace);
    }

    Course at(Pace next) {
        return new Course(phase, target, waiting, leased, failures, next);
    }
}
