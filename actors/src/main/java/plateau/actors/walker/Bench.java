package plateau.actors.walker;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import plateau.actors.store.Checkpoint;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.Measures;
import plateau.physics.plan.Graphs;
import plateau.physics.replica.Block;
import plateau.physics.replica.Replica;

/** Loads and saves a walker's replica. It keeps the last one, which spares the restore when that one comes again. */
final class Bench {
    private final Desk desk;
    private final Graphs graphs;
    private @Nullable Kept kept;

    private record Kept(long lease, int index, Replica replica) {}

    Bench(Desk desk, Graphs graphs) {
        this.desk = desk;
        this.graphs = graphs;
    }

    /** The replica, ready to go on from the post. Without a usable checkpoint it is recomputed from its start. */
    Replica load(Lease lease, Post post, Consumer<String> onDamage) {
        Optional<Replica> saved = takeKept(post).or(() -> restore(lease, post.replica(), onDamage));
        if (saved.isPresent() && saved.get().continueFrom(post.cursor())) {
            return saved.get();
        }
        Replica fresh = Replica.start(lease.point(), post.replica(), lease.replicas(), graphs);
        if (!fresh.continueFrom(post.cursor())) {
            throw new IllegalStateException("a new replica is ahead of its ledger");
        }
        return fresh;
    }

    /** Takes the replica's block and stages its checkpoint. */
    Report.Leg save(Lease lease, Post post, Replica replica) {
        Measurement measurement = Measures.of(lease.point());
        Optional<Block> block = replica.takeBlock();
        long tallied = Math.max(0, (long) replica.position() - measurement.warmupTicks());
        long cursor = block.map(Block::to).orElse(Math.min(post.cursor(), tallied));
        Checkpoint.Header header = new Checkpoint.Header(measurement.kernel(), cursor, replica.position());
        desk.stage(lease, post.replica(), Checkpoint.of(lease.owner(post.replica()), header, replica::save));
        kept = new Kept(lease.id(), post.replica(), replica);
        return new Report.Leg(post.replica(), replica.position(), block);
    }

    private Optional<Replica> takeKept(Post post) {
        Kept last = kept;
        kept = null;
        boolean same = last != null && last.lease == post.lastLease() && last.index == post.replica();
        return Optional.ofNullable(last).filter(any -> same).map(Kept::replica);
    }

    private Optional<Replica> restore(Lease lease, int index, Consumer<String> onDamage) {
        try {
            Optional<InputStream> stored = desk.checkpoint(lease, index);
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
