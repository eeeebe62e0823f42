package plateau.actors.walker;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import plateau.actors.store.Checkpoint;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Graphs;
import plateau.physics.replica.Block;
import plateau.physics.replica.Replica;

/** Loads and saves a walker's replica. It keeps the last one, which spares the restore when that one comes again. */
final class ReplicaCache {
    private final CoordinatorPort port;
    private final Graphs graphs;
    private @Nullable Kept kept;

    private record Kept(long lease, int index, Replica replica) {}

    ReplicaCache(CoordinatorPort port, Graphs graphs) {
        this.port = port;
        this.graphs = graphs;
    }

    /** The replica, ready to go on from the position. Without a usable checkpoint it is recomputed from its start. */
    Replica load(Lease lease, ReplicaPosition position, Consumer<String> onDamage) {
        Optional<Replica> saved = takeKept(position).or(() -> restore(lease, position.replica(), onDamage));
        if (saved.isPresent() && saved.get().continueFrom(position.cursor())) {
            return saved.get();
        }
        Replica fresh = Replica.start(lease.point(), position.replica(), lease.replicas(), graphs);
        if (!fresh.continueFrom(position.cursor())) {
            throw new IllegalStateException("a new replica is ahead of its ledger");
        }
        return fresh;
    }

    /** Takes the replica's block and stages its checkpoint. */
    LeaseReport.Advance save(Lease lease, ReplicaPosition position, Replica replica) {
        Measurement measurement = Measures.of(lease.point());
        Optional<Block> block = replica.takeBlock();
        long tallied = Math.max(0, (long) replica.position() - measurement.warmupTicks());
        long cursor = block.map(Block::to).orElse(Math.min(position.cursor(), tallied));
        Checkpoint.Header header = new Checkpoint.Header(measurement.kernel(), cursor, replica.position());
        port.stage(lease, position.replica(), Checkpoint.of(lease.owner(position.replica()), header, replica::save));
        kept = new Kept(lease.id(), position.replica(), replica);
        return new LeaseReport.Advance(position.replica(), replica.position(), block);
    }

    private Optional<Replica> takeKept(ReplicaPosition position) {
        Kept last = kept;
        kept = null;
        boolean same = last != null && last.lease == position.lastLease() && last.index == position.replica();
        return Optional.ofNullable(last).filter(any -> same).map(Kept::replica);
    }

    private Optional<Replica> restore(Lease lease, int index, Consumer<String> onDamage) {
        try {
            Optional<InputStream> stored = port.checkpoint(lease, index);
            if (stored.isEmpty()) {
                return Optional.empty();
            }
            try (InputStream in = stored.get()) {
                Checkpoint checkpoint = new Checkpoint(lease.owner(index), in);
                Replica replica = Replica.restore(lease.point(), index, lease.replicas(), graphs, checkpoint);
                checkpoint.checkRest();
                return Optional.of(replica);
            }
        } catch (IOException e) {
            onDamage.accept(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }
}
