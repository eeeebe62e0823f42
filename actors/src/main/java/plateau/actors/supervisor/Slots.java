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

/** The walkers of all machines, and which of them is assigned for which lease. */
final class Slots {
    record Slot(String machine, ActorRef<Walker.Command> walker) {}

    record Assignment(long lease, Slot slot, ActorRef<SweepSupervisor.Command> sweep) {}

    /** The walker that came back last goes first, since it may still hold the replica that is next. */
    private final Deque<Slot> free = new ArrayDeque<>();

    private final Map<Long, Assignment> assigned = new HashMap<>();
    private long leases;

    void add(String machine, List<ActorRef<Walker.Command>> walkers) {
        walkers.forEach(walker -> free.addLast(new Slot(machine, walker)));
    }

    /** Forgets a machine, and gives the assignments that it leaves behind. */
    List<Assignment> remove(String machine) {
        free.removeIf(slot -> slot.machine().equals(machine));
        List<Assignment> lost = new ArrayList<>(assigned.values());
        lost.removeIf(assignment -> !assignment.slot().machine().equals(machine));
        lost.forEach(assignment -> assigned.remove(assignment.lease()));
        return lost;
    }

    int count() {
        return free.size() + assigned.size();
    }

    boolean anyFree() {
        return !free.isEmpty();
    }

    /** Sets a free slot aside for a sweep, and gives the number of the new lease. */
    long assign(ActorRef<SweepSupervisor.Command> sweep) {
        leases++;
        assigned.put(leases, new Assignment(leases, free.pop(), sweep));
        return leases;
    }

    /** Empty for a lease that is over or was revoked, so that late and repeated messages find nothing. */
    Optional<Assignment> assignment(long lease) {
        return Optional.ofNullable(assigned.get(lease));
    }

    Optional<Assignment> release(long lease) {
        Optional<Assignment> ended = Optional.ofNullable(assigned.remove(lease));
        ended.ifPresent(assignment -> free.push(assignment.slot()));
        return ended;
    }

    Collection<Assignment> assignments() {
        return List.copyOf(assigned.values());
    }
}
