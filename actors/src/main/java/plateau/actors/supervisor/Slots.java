package plateau.actors.supervisor;

import akka.actor.typed.ActorRef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plateau.actors.walker.Walker;

/** The walkers of all machines, and which of them is engaged for which lease. */
final class Slots {
    record Slot(String machine, ActorRef<Walker.Command> walker) {}

    record Engagement(long lease, Slot slot, ActorRef<SweepSupervisor.Command> sweep) {}

    /** The walker that came back last goes first, since it may still hold the replica that is next. */
    private final Deque<Slot> free = new ArrayDeque<>();

    private final Map<Long, Engagement> engaged = new HashMap<>();
    private long leases;

    void add(String machine, List<ActorRef<Walker.Command>> walkers) {
        walkers.forEach(walker -> free.addLast(new Slot(machine, walker)));
    }

    /** Forgets a machine, and gives the engagements that it leaves behind. */
    List<Engagement> remove(String machine) {
        free.removeIf(slot -> slot.machine().equals(machine));
        List<Engagement> lost = new ArrayList<>(engaged.values());
        lost.removeIf(engagement -> !engagement.slot().machine().equals(machine));
        lost.forEach(engagement -> engaged.remove(engagement.lease()));
        return lost;
    }

    int count() {
        return free.size() + engaged.size();
    }

    boolean anyFree() {
        return !free.isEmpty();
    }

    /** Sets a free slot aside for a sweep, and gives the number of the new lease. */
    long engage(ActorRef<SweepSupervisor.Command> sweep) {
        leases++;
        engaged.put(leases, new Engagement(leases, free.pop(), sweep));
        return leases;
    }

    /** Empty for a lease that is over or was revoked, so that late and repeated messages find nothing. */
    Optional<Engagement> engagement(long lease) {
        return Optional.ofNullable(engaged.get(lease));
    }

    Optional<Engagement> release(long lease) {
        Optional<Engagement> ended = Optional.ofNullable(engaged.remove(lease));
        ended.ifPresent(engagement -> free.push(engagement.slot()));
        return ended;
    }

    Collection<Engagement> engagements() {
        return List.copyOf(engaged.values());
    }
}
