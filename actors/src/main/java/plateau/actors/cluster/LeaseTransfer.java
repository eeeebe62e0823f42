package plateau.actors.cluster;

import akka.util.ByteString;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import plateau.actors.api.StateException;
import plateau.actors.store.CheckpointFiles;
import plateau.actors.walker.Lease;
import plateau.actors.walker.LeaseReport;
import plateau.actors.walker.ReplicaPosition;

/** The coordinator's side of one remote lease: the items that the worker may read, and those that it is writing. */
final class LeaseTransfer {
    private final Lease lease;
    private final CoordinatorContext coordinator;
    private final CheckpointFiles files;
    private final byte[] encoded;
    private final Map<Wire.Item, Long> received = new HashMap<>();
    private final ByteArrayOutputStream report = new ByteArrayOutputStream();

    LeaseTransfer(Lease lease, CoordinatorContext coordinator) {
        this.lease = lease;
        this.coordinator = coordinator;
        this.files = coordinator.environment().folder().checkpoints(lease.key());
        this.encoded = WorkCodecs.LEASE.encode(lease);
    }

    /** Whether an item belongs to this lease. No other name from a worker ever reaches the file system. */
    boolean covers(Wire.Item item) {
        return switch (item.kind()) {
            case LEASE, REPORT -> item.lease() == lease.id();
            case CHECKPOINT ->
                item.lease() == lease.id()
                        && lease.positions().stream()
                                .anyMatch(position -> item.name().equals(String.valueOf(position.replica())));
            case NETWORK -> lease.point().graph().networkDigest().equals(Optional.of(item.name()));
        };
    }

    Optional<ByteString> read(Wire.Item item, long offset) {
        return switch (item.kind()) {
            case LEASE ->
                Optional.of(ByteString.fromArrayUnsafe(Arrays.copyOfRange(
                        encoded, (int) offset, (int) Math.min(encoded.length, offset + Wire.CHUNK))));
            case CHECKPOINT -> readFile(files.current(Integer.parseInt(item.name())), offset);
            case NETWORK -> readFile(coordinator.networks().apply(item.name()), offset);
            case REPORT -> Optional.empty();
        };
    }

    /**
     * Takes a chunk if it is the next of its item, and gives the report once that is whole.
     *
     * @throws IOException if the report makes no sense
     */
    Optional<LeaseReport> write(Wire.Item item, long offset, ByteString chunk) throws IOException {
        if (offset != received.getOrDefault(item, 0L)) {
            return Optional.empty();
        }
        received.put(item, offset + Wire.CHUNK);
        if (item.kind() == Wire.Kind.CHECKPOINT) {
            append(files.staged(Integer.parseInt(item.name()), lease.id()), chunk);
        } else if (item.kind() == Wire.Kind.REPORT) {
            report.writeBytes(chunk.toArrayUnsafe());
            if (chunk.size() < Wire.CHUNK) {
                return Optional.of(checked(WorkCodecs.REPORT.decode(report.toByteArray())));
            }
        }
        return Optional.empty();
    }

    /** Removes what the worker had staged. What cannot be removed now goes when the next run opens. */
    void discard() {
        for (ReplicaPosition position : lease.positions()) {
            try {
                Files.deleteIfExists(files.staged(position.replica(), lease.id()));
            } catch (IOException e) {
                LoggerFactory.getLogger(LeaseTransfer.class).warn("A staged checkpoint stays", e);
            }
        }
    }

    private LeaseReport checked(LeaseReport whole) throws IOException {
        boolean fits = whole.lease() == lease.id()
                && whole.advances().size() <= lease.positions().size();
        for (int i = 0; fits && i < whole.advances().size(); i++) {
            int replica = lease.positions().get(i).replica();
            LeaseReport.Advance advance = whole.advances().get(i);
            fits = advance.replica() == replica
                    && advance.block().map(block -> block.replica() == replica).orElse(true);
        }
        if (!fits) {
            throw new IOException("the report does not fit lease " + lease.id());
        }
        return whole;
    }

    private void append(Path file, ByteString chunk) {
        try (OutputStream out = coordinator.environment().folder().append(file)) {
            out.write(chunk.toArrayUnsafe(), 0, chunk.size());
        } catch (IOException e) {
            throw new StateException(file, e);
        }
    }

    /** A file that fails half way reaches the worker cut short, and the worker reports the damage. */
    private static Optional<ByteString> readFile(Path file, long offset) {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(offset);
            return Optional.of(ByteString.fromArrayUnsafe(in.readNBytes(Wire.CHUNK)));
        } catch (IOException e) {
            return Optional.of(ByteString.emptyByteString());
        }
    }
}
