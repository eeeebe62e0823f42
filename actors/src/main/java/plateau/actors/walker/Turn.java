package plateau.actors.walker;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import plateau.physics.replica.Replica;

/** A walker's way through one lease. The clock decides when it pauses, never what it computes. */
final class Turn {
    private static final long PULSE = TimeUnit.MILLISECONDS.toNanos(500);

    private final Lease lease;
    private final Bench bench;
    private final Desk desk;
    private final long started = System.nanoTime();
    private final List<Report.Leg> legs = new ArrayList<>();
    private final List<Report.Fault> damaged = new ArrayList<>();
    private Optional<Report.Fault> failure = Optional.empty();
    private @Nullable Replica replica;
    private long deadline;
    private long lastPulse = started;
    private long steps;
    private double ticks;
    private long busy;

    Turn(Lease lease, Bench bench, Desk desk) {
        this.lease = lease;
        this.bench = bench;
        this.desk = desk;
    }

    /** Does one slice, and tells whether the turn goes on. */
    boolean advance() {
        guard(this::slice);
        long now = System.nanoTime();
        if (now - lastPulse > PULSE) {
            lastPulse = now;
            desk.pulse(lease, effort());
        }
        return failure.isEmpty() && legs.size() < lease.posts().size() && now - deadline < 0;
    }

    /** Saves the replica in hand. */
    Report end() {
        guard(this::putAway);
        return new Report(lease.id(), legs, damaged, failure, effort());
    }

    private void slice() {
        Replica current = replica == null ? load() : replica;
        long before = System.nanoTime();
        double position = current.position();
        steps += current.advance(lease.target());
        ticks += current.position() - position;
        busy += System.nanoTime() - before;
        if (current.reached(lease.target())) {
            putAway();
        }
    }

    private Replica load() {
        Post post = post();
        replica = bench.load(lease, post, cause -> damaged.add(new Report.Fault(post.replica(), cause)));
        if (legs.isEmpty()) {
            deadline = System.nanoTime() + lease.turnNanos();
        }
        return replica;
    }

    private void putAway() {
        if (replica != null) {
            legs.add(bench.save(lease, post(), replica));
            replica = null;
        }
    }

    /** Turns whatever a kernel throws, a lack of memory included, into the failure of its replica. */
    private void guard(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            replica = null;
            failure = Optional.of(new Report.Fault(post().replica(), describe(e)));
            LoggerFactory.getLogger(Walker.class).warn("Replica {} of {} threw", post().replica(), lease.key(), e);
        }
    }

    private static String describe(Throwable thrown) {
        return thrown instanceof OutOfMemoryError
                ? "out of memory (use fewer threads, or give Java a larger heap)"
                : thrown.toString();
    }

    private Post post() {
        return lease.posts().get(legs.size());
    }

    private Effort effort() {
        return new Effort(steps, ticks, busy, (System.nanoTime() - started - busy) / Math.max(1, legs.size()));
    }
}
