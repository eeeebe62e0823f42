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
import plateau.actors.walker.Effort;
import plateau.actors.walker.Post;

/**
 * The schedule of one sweep, as a fold over what happens to its leases. The point that has had the least time goes
 * next, and its replicas go in turn. Every step takes logarithmic time.
 *
 * @param ready the points that have a replica to lease
 * @param grants the leases that are out, by their number
 */
public record Rota(PVector<Course> courses, PSortedSet<Place> ready, PMap<Long, Grant> grants) {
    /** A point's place in the queue. */
    public record Place(double spent, int leased, int point) {
        static final Comparator<Place> ORDER = Comparator.comparingInt(Place::leased)
                .thenComparingDouble(Place::spent)
                .thenComparingInt(Place::point);
    }

    /** Replicas of one point that go to one slot. */
    public record Grant(long lease, int point, long target, double seconds, List<Post> posts) {}

    /** Points with these paces, and no targets yet. */
    public static Rota of(List<Pace> paces) {
        List<Course> idle = paces.stream().map(Course::idle).toList();
        return new Rota(TreePVector.from(idle), TreePSet.empty(Place.ORDER), HashTreePMap.empty());
    }

    public Course course(int point) {
        return courses.get(point);
    }

    public Optional<Grant> grant(long lease) {
        return Optional.ofNullable(grants.get(lease));
    }

    /** What a free slot should do, if there is anything. */
    public Optional<Grant> next(Terms terms) {
        if (ready.isEmpty()) {
            return Optional.empty();
        }
        int point = ready.first().point();
        Course course = course(point);
        List<Post> posts = course.batch(terms, (terms.slots() + ready.size() - 1) / ready.size());
        return Optional.of(new Grant(terms.lease(), point, course.target(), course.turn(terms), posts));
    }

    /** A point has a new target, which these replicas have not reached. */
    public Rota aimed(int point, long target, List<Post> behind) {
        return change(point, course -> course.towards(target, behind));
    }

    public Rota granted(Grant grant) {
        return new Rota(courses, ready, grants.plus(grant.lease(), grant))
                .change(grant.point(), course -> course.lend(grant.posts().size()));
    }

    /** A lease is over, and these of its replicas have advanced. A lease that is not out changes nothing. */
    public Rota returned(long lease, List<Post> advanced, Effort effort) {
        Grant grant = grants.get(lease);
        if (grant == null) {
            return this;
        }
        return new Rota(courses, ready, grants.minus(lease)).change(grant.point(), course -> {
            Course back = takeBack(course, grant.posts(), advanced);
            return advanced.isEmpty() ? back : back.at(course.pace().after(effort));
        });
    }

    /** A replica threw, and its point pauses. */
    public Rota failed(int point, int replica) {
        return change(point, course -> course.failed(replica));
    }

    public Rota entered(int point, Course.Phase phase) {
        return change(point, course -> course.in(phase));
    }

    private static Course takeBack(Course course, List<Post> lent, List<Post> advanced) {
        Map<Integer, Post> moved = new HashMap<>();
        advanced.forEach(post -> moved.put(post.replica(), post));
        Course back = course;
        for (int i = lent.size() - 1; i >= 0; i--) {
            Post post = moved.get(lent.get(i).replica());
            back = post == null ? back.untouched(lent.get(i)) : back.advanced(post);
        }
        return back;
    }

    private Rota change(int point, UnaryOperator<Course> step) {
        Course before = course(point);
        Course after = step.apply(before);
        PSortedSet<Place> others = ready.minus(place(point, before));
        return new Rota(
                courses.with(point, after), after.isReady() ? others.plus(place(point, after)) : others, grants);
    }

    private static Place place(int point, Course course) {
        return new Place(course.pace().spent(), course.leased(), point);
    }
}
