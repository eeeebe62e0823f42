package plateau.actors.aggregator;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import plateau.actors.api.RunEvent;
import plateau.actors.store.ActorEnvironment;
import plateau.actors.store.Checkpoint;
import plateau.actors.store.CheckpointFiles;
import plateau.actors.store.Disk;
import plateau.physics.codec.DamageException;
import plateau.physics.plan.Graphs;
import plateau.physics.replica.Ledger;
import plateau.physics.replica.Replica;
import plateau.physics.replica.Schedule;

/** Keeps the checkpoints of a point in step with its ledger, and mends either from the other when a run opens. */
final class PointCheckpoints {
    /** Larger checkpoints are checked when they are restored; at the opening, only their header is. */
    private static final long CHECKED_AT_OPENING = 1 << 18;

    /** A rebuild holds a whole replica in memory, so points take turns at it. */
    private static final Object REBUILDING = new Object();

    private final PointPlan plan;
    private final CheckpointFiles files;
    private final ActorEnvironment environment;
    private final double[] positions;

    PointCheckpoints(PointPlan plan, ActorEnvironment environment) {
        this.plan = plan;
        this.files = environment.folder().checkpoints(plan.key());
        this.environment = environment;
        this.positions = new double[plan.budget().replicas()];
    }

    /** The ticks that a replica's checkpoint has behind it, warm-up included. */
    double position(int replica) {
        return positions[replica];
    }

    /** The ledger that must take the recovered one's place, if that is behind the checkpoints or no longer applies. */
    Optional<Ledger> reconcile(Ledger recovered, Graphs graphs) throws IOException {
        finishCommits(recovered);
        Optional<Ledger> replacement = Optional.empty();
        if (Schedule.reusable(plan.point(), recovered) && isAheadOf(recovered)) {
            if (!environment.journalSetAside()) {
                reportDamage(
                        "The journal has lost blocks of " + plan.key() + ". They are rebuilt from the checkpoints.");
            }
            synchronized (REBUILDING) {
                replacement = Optional.of(rebuild(graphs));
            }
        }
        if (Schedule.reusable(plan.point(), replacement.orElse(recovered))) {
            return replacement;
        }
        for (int replica = 0; replica < positions.length; replica++) {
            Files.deleteIfExists(files.current(replica));
            positions[replica] = 0;
        }
        return Optional.of(Ledger.empty(positions.length));
    }

    /**
     * Makes a staged checkpoint the current one, and gives its size.
     *
     * @param sync whether it holds enough work to be worth waiting for the disk
     */
    long commit(int replica, long lease, double position, boolean sync) throws IOException {
        Path staged = files.staged(replica, lease);
        if (!Files.exists(staged)) {
            return 0;
        }
        long size = Files.size(staged);
        if (sync) {
            Disk.sync(staged);
        }
        Disk.replace(staged, files.current(replica));
        positions[replica] = position;
        return size;
    }

    void setAside(int replica, String fault) throws IOException {
        Path place = environment.folder().setAside(plan.key() + "." + replica, List.of(files.current(replica)));
        positions[replica] = 0;
        environment.announce(new RunEvent.Damaged(
                "The checkpoint of replica " + replica + " of " + plan.key() + " is damaged (" + fault
                        + "). The replica is recomputed if it has more to do.",
                Optional.of(place)));
    }

    /** Commits what a crash left staged after its block was journaled, and drops what it left staged before. */
    private void finishCommits(Ledger ledger) throws IOException {
        for (Path file : files.list()) {
            OptionalInt replica = CheckpointFiles.stagedFor(file);
            if (replica.isPresent() && isJournaled(file, replica.getAsInt(), ledger)) {
                Disk.sync(file);
                Disk.replace(file, files.current(replica.getAsInt()));
            } else if (replica.isPresent()) {
                Files.delete(file);
            }
        }
    }

    private boolean isJournaled(Path staged, int replica, Ledger ledger) throws IOException {
        try {
            return replica < positions.length && header(staged, replica, true).cursor() == ledger.cursor(replica);
        } catch (DamageException unfinished) {
            return false;
        }
    }

    /** Inspects every checkpoint, and tells whether one holds more ticks than the ledger. */
    private boolean isAheadOf(Ledger ledger) throws IOException {
        boolean ahead = false;
        List<Integer> missing = new ArrayList<>();
        for (int replica = 0; replica < positions.length; replica++) {
            if (Files.exists(files.current(replica))) {
                ahead |= inspect(replica) > ledger.cursor(replica);
            } else if (ledger.cursor(replica) > 0) {
                missing.add(replica);
            }
        }
        if (!missing.isEmpty()) {
            String others = missing.size() > 1 ? " and " + (missing.size() - 1) + " more" : "";
            reportDamage("The checkpoint is missing for replica " + missing.get(0) + others + " of " + plan.key()
                    + ". A replica is recomputed if it has more to do.");
        }
        return ahead;
    }

    private long inspect(int replica) throws IOException {
        Path file = files.current(replica);
        try {
            Checkpoint.Header header = header(file, replica, Files.size(file) <= CHECKED_AT_OPENING);

            positions[replica] = header.position();
            return header.cursor();
        } catch (DamageException e) {
            setAside(replica, String.valueOf(e.getMessage()));
            return 0;
        }
    }

    private Checkpoint.Header header(Path file, int replica, boolean checkAll) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            Checkpoint checkpoint = new Checkpoint(plan.owner(replica), in);
            if (!checkpoint.header().kernel().equals(plan.measurement().kernel())) {
                throw new DamageException("it was written by another kernel, "
                        + checkpoint.header().kernel());
            }
            if (checkAll) {
                checkpoint.checkRest();
            }
            return checkpoint.header();
        }
    }

    private Ledger rebuild(Graphs graphs) throws IOException {
        Ledger ledger = Ledger.empty(positions.length);
        for (int index = 0; index < positions.length; index++) {
            Optional<InputStream> stored = files.open(index);
            if (stored.isPresent()) {
                try (InputStream in = stored.get()) {
                    Checkpoint checkpoint = new Checkpoint(plan.owner(index), in);
                    Replica replica = Replica.restore(plan.point(), index, positions.length, graphs, checkpoint);
                    replica.continueFrom(0);
                    ledger = replica.takeBlock().map(ledger::add).orElse(ledger);
                } catch (IOException e) {
                    setAside(index, String.valueOf(e.getMessage()));
                }
            }
        }
        return ledger;
    }

    private void reportDamage(String message) {
        environment.announce(new RunEvent.Damaged(message, Optional.empty()));
    }
}
