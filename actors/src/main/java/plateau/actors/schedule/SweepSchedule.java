package plateau.actors.schedule;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PSortedSet;
import org.pcollections.PVector;
import org.pcollections.TreePSet;
import org.pcollections.TreePVector;
import plateau.actors.walker.ReplicaPosition;
import plateau.actors.walker.WorkDone;

/**
 * The schedule of one sweep, as a fold over what happens to its leases. The point that has had the least time goes
 * next, and its replicas go in turn. Every step takes logarithmic time.
 *
 * @param ready the points that have a replica to lease
 * @param grants the leases that are out, by their number
 */
public record SweepSchedule(PVector<PointSchedule> points, PSortedSet<Place> ready, PMap<Long, Grant> grants) {
    /** A point's place in the queue. */
    public record Place(double spent, int leased, int point) {
        static final Comparator<Place> ORDER = Comparator.comparingInt(Place::leased)
                .thenComparingDouble(Place::spent)
                .thenComparingInt(Place::point);
    }

    /** Replicas of one point that go to one slot. */
    public record Grant(long lease, int point, long target, double seconds, List<ReplicaPosition> positions) {}

    /** Points with these speeds, and no targets yet. */
    public static SweepSchedule of(List<PointSpeed> speeds) {
        List<PointSchedule> idle = speeds.stream().map(PointSchedule::idle).toList();
        return new SweepSchedule(TreePVector.from(idle), TreePSet.empty(Place.ORDER), HashTreePMap.empty());
    }

    /** This schedule with one more point, which has no target yet. */
    public SweepSchedule with(PointSpeed speed) {
        return new SweepSchedule(points.plus(PointSchedule.idle(speed)), ready, grants);
    }

    public PointSchedule point(int point) {
        return points.get(point);
    }

    public Optional<Grant> grant(long lease) {
        return Optional.ofNullable(grants.get(lease));
    }

    /** What a free slot should do, if there is anything. */
    public Optional<Grant> next(SlotOffer offer) {
        if (ready.isEmpty()) {
            return Optional.empty();
        }
        int point = ready.first().point();
        PointSchedule schedule = point(point);
        List<ReplicaPosition> positions = schedule.batch(offer, (offer.slots() + ready.size() - 1) / ready.size());
        return Optional.of(new Grant(offer.lease(), point, schedule.target(), schedule.turn(offer), positions));
    }

    /** A point has a new target, which these replicas have not reached. */
    public SweepSchedule withTarget(int point, long target, List<ReplicaPosition> behind) {
        return change(point, schedule -> schedule.towards(target, behind));
    }

    public SweepSchedule granted(Grant grant) {
        return new SweepSchedule(points, ready, grants.plus(grant.lease(), grant))
                .change(
                        grant.point(),
                        schedule -> schedule.lend(grant.positions().size()));
    }

    /** A lease is over, and these of its replicas have advanced. A lease that is not out changes nothing. */
    public SweepSchedule returned(long lease, List<ReplicaPosition> advanced, WorkDone work) {
        Grant grant = grants.get(lease);
        if (grant == null) {
            return this;
        }
        return new SweepSchedule(points, ready, grants.minus(lease)).change(grant.point(), schedule -> {
            PointSchedule back = takeBack(schedule, grant.positions(), advanced);
            return advanced.isEmpty() ? back : back.at(schedule.speed().after(work));
        });
    }

    /** A replica threw, and its point pauses. */
    public SweepSchedule failed(int point, int replica) {
        return change(point, schedule -> schedule.failed(replica));
    }

    public SweepSchedule entered(int point, PointSchedule.Phase phase) {
        return change(point, schedule -> schedule.in(phase));
    }

    private static PointSchedule takeBack(
            PointSchedule schedule, List<ReplicaPosition> lent, List<ReplicaPosition> advanced) {
        Map<Integer, ReplicaPosition> moved = new HashMap<>();
        advanced.forEach(position -> moved.put(position.replica(), position));
        PointSchedule back = schedule;
        for (int i = lent.size() - 1; i >= 0; i--) {
            ReplicaPosition position = moved.get(lent.get(i).replica());
            back = position == null ? back.untouched(lent.get(i)) : back.advanced(position);
        }
        return back;
    }

    private SweepSchedule change(int point, UnaryOperator<PointSchedule> step) {
        PointSchedule before = point(point);
        PointSchedule after = step.apply(before);
        PSortedSet<Place> others = ready.minus(place(point, before));
        return new SweepSchedule(
                points.with(point, after), after.isReady() ? others.plus(place(point, after)) : others, grants);
    }

    private static Place place(int point, PointSchedule schedule) {
        return new Place(schedule.speed().spent(), schedule.leased(), point);
    }
}
