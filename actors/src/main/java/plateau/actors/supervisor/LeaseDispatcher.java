package plateau.actors.supervisor;

import akka.actor.typed.ActorRef;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import plateau.actors.schedule.SlotOffer;
import plateau.actors.walker.Lease;
import plateau.actors.walker.LeaseReport;
import plateau.actors.walker.Walker;
import plateau.actors.walker.WorkDone;

/**
 * Offers each free slot to the sweeps in turn, and follows its lease to the walker and back until the result is stored. It
 * belongs to the campaign supervisor, and runs on its thread.
 */
final class LeaseDispatcher {
    /** Walkers run ahead of the disk by at most this many leases each. */
    private static final int LEASES_PER_SLOT = 4;

    private final Duration checkpointInterval;
    private final ProgressMeter meter;
    private final Slots slots = new Slots();
    private final Deque<ActorRef<SweepSupervisor.Command>> ready = new ArrayDeque<>();
    private final Set<Long> unsettled = new HashSet<>();
    private boolean halted;

    LeaseDispatcher(Duration checkpointInterval, ProgressMeter meter) {
        this.checkpointInterval = checkpointInterval;
        this.meter = meter;
    }

    void join(String machine, List<ActorRef<Walker.Command>> walkers) {
        slots.add(machine, walkers);
        meter.joined(machine, walkers.size());
    }

    void leave(String machine) {
        slots.remove(machine).forEach(this::revoke);
        meter.left(machine);
    }

    /** The sweep has work for a slot. */
    void enqueue(ActorRef<SweepSupervisor.Command> sweep) {
        ready.addLast(sweep);
    }

    void offerSlots() {
        while (slots.anyFree() && !ready.isEmpty() && unsettled.size() < LEASES_PER_SLOT * slots.count()) {
            ActorRef<SweepSupervisor.Command> sweep = ready.removeFirst();
            long lease = slots.assign(sweep);
            unsettled.add(lease);
            sweep.tell(new SweepSupervisor.Offer(new SlotOffer(lease, slots.count(), checkpointInterval)));
        }
    }

    void granted(Lease lease) {
        Optional<Slots.Assignment> assignment = slots.assignment(lease.id());
        if (!halted && assignment.isPresent()) {
            meter.granted(lease);
            assignment.get().slot().walker().tell(new Walker.Walk(lease));
        } else {
            slots.release(lease.id()).ifPresent(this::revoke);
        }
    }

    void declined(long lease) {
        slots.release(lease);
        unsettled.remove(lease);
    }

    void progressed(long lease, WorkDone work) {
        slots.assignment(lease)
                .ifPresent(assignment -> meter.worked(assignment.slot().machine(), lease, work));
    }

    void reported(LeaseReport report) {
        progressed(report.lease(), report.work());
        slots.release(report.lease()).ifPresent(over -> over.sweep().tell(new SweepSupervisor.Reported(report)));
    }

    void settled(long lease, int checkpoints, long bytes) {
        unsettled.remove(lease);
        meter.settled(lease, checkpoints, bytes);
    }

    /** Whether every lease is stored or revoked. */
    boolean isSettled() {
        return unsettled.isEmpty();
    }

    /** Asks the walkers to save and report now. */
    void halt() {
        halted = true;
        slots.assignments().forEach(assignment -> assignment.slot().walker().tell(new Walker.Halt()));
    }

    /** Gives up on the walkers that have not reported. Returns whether there were any. */
    boolean revokeAll() {
        boolean any = !slots.assignments().isEmpty();
        slots.assignments().forEach(late -> slots.release(late.lease()).ifPresent(this::revoke));
        return any;
    }

    private void revoke(Slots.Assignment assignment) {
        assignment.sweep().tell(new SweepSupervisor.Revoke(assignment.lease()));
    }
}
