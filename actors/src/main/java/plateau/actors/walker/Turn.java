package plateau.actors.walker;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import plateau.physics.replica.Replica;

/** A walker's work on one lease. The clock decides when it pauses, never what it computes. */
final class Turn {
    private static final long PROGRESS_INTERVAL = TimeUnit.MILLISECONDS.toNanos(500);

    private final Lease lease;
    private final ReplicaCache cache;
    private final CoordinatorPort port;
    private final long started = System.nanoTime();
    private final List<LeaseReport.Advance> advances = new ArrayList<>();
    private final List<LeaseReport.Fault> damaged = new ArrayList<>();
    private Optional<LeaseReport.Fault> failure = Optional.empty();
    private @Nullable Replica replica;
    private boolean javaFailed;
    private long deadline;
    private long lastProgress = started;
    private long steps;
    private double ticks;
    private long busy;

    Turn(Lease lease, ReplicaCache cache, CoordinatorPort port) {
        this.lease = lease;
        this.cache = cache;
        this.port = port;
    }

    /** Does one slice, and tells whether the turn goes on. */
    boolean advance() {
        guard(this::slice);
        long now = System.nanoTime();
        if (now - lastProgress > PROGRESS_INTERVAL) {
            lastProgress = now;
            port.progress(lease, work());
        }
        return failure.isEmpty() && advances.size() < lease.positions().size() && now - deadline < 0;
    }

    /** Saves the replica in hand, and reports. */
    void end() {
        guard(this::saveReplica);
        if (!(javaFailed && port.withdraws(lease, failure.orElseThrow().cause()))) {
            port.report(new LeaseReport(lease.id(), advances, damaged, failure, work()));
        }
    }

    private void slice() {
        Replica current = replica == null ? load() : replica;
        long before = System.nanoTime();
        double position = current.position();
        steps += current.advance(lease.target());
        ticks += current.position() - position;
        busy += System.nanoTime() - before;
        if (current.reached(lease.target())) {
            saveReplica();
        }
    }

    private Replica load() {
        ReplicaPosition position = position();
        replica = cache.load(lease, position, cause -> damaged.add(new LeaseReport.Fault(position.replica(), cause)));
        if (advances.isEmpty()) {
            deadline = System.nanoTime() + lease.turnNanos();
        }
        return replica;
    }

    private void saveReplica() {
        if (replica != null) {
            advances.add(cache.save(lease, position(), replica));
            replica = null;
        }
    }

    /** Turns whatever a kernel throws, a lack of memory included, into the failure of its replica. */
    private void guard(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            replica = null;
            javaFailed = e instanceof VirtualMachineError || e instanceof LinkageError;
            failure = Optional.of(new LeaseReport.Fault(position().replica(), describe(e)));
            LoggerFactory.getLogger(Walker.class)
                    .warn("Replica {} of {} threw", position().replica(), lease.key(), e);
        }
    }

    private static String describe(Throwable thrown) {
        return thrown instanceof OutOfMemoryError
                ? "out of memory (use fewer threads, or give Java a larger heap)"
                : thrown.toString();
    }

    private ReplicaPosition position() {
        return lease.positions().get(advances.size());
    }

    private WorkDone work() {
        return new WorkDone(steps, ticks, busy, (System.nanoTime() - started - busy) / Math.max(1, advances.size()));
    }
}
