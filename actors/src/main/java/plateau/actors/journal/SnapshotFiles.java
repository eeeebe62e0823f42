package plateau.actors.journal;

import akka.dispatch.Futures;
import akka.persistence.SelectedSnapshot;
import akka.persistence.SnapshotMetadata;
import akka.persistence.SnapshotSelectionCriteria;
import akka.persistence.snapshot.japi.SnapshotStore;
import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import plateau.actors.store.AtomicFile;
import plateau.actors.store.ChecksumFrame;
import scala.concurrent.Future;

/**
 * Keeps the latest snapshot of each actor in one file. Akka's own store lists its whole folder at every load, which is
 * quadratic in the points, and does not sync a snapshot before the events that it replaces are deleted.
 */
public final class SnapshotFiles extends SnapshotStore {
    private final Path folder;

    public SnapshotFiles(Config config) {
        folder = Path.of(config.getString("dir"));
    }

    @Override
    public Future<Optional<SelectedSnapshot>> doLoadAsync(String owner, SnapshotSelectionCriteria criteria) {
        return inBackground(() -> load(owner));
    }

    @Override
    public Future<Void> doSaveAsync(SnapshotMetadata metadata, Object frame) {
        return inBackground(() -> {
            Files.createDirectories(folder);
            AtomicFile.write(file(metadata.persistenceId()), out -> out.write((byte[]) frame));
            return null;
        });
    }

    /** An old snapshot is gone as soon as the next is saved. */
    @Override
    public Future<Void> doDeleteAsync(SnapshotMetadata metadata) {
        return inBackground(() -> null);
    }

    @Override
    public Future<Void> doDeleteAsync(String owner, SnapshotSelectionCriteria criteria) {
        return inBackground(() -> null);
    }

    private Optional<SelectedSnapshot> load(String owner) throws IOException {
        if (!Files.exists(file(owner))) {
            return Optional.empty();
        }
        byte[] frame = Files.readAllBytes(file(owner));
        long events = ChecksumFrame.open(owner, frame).number();
        return Optional.of(SelectedSnapshot.create(new SnapshotMetadata(owner, events, 0), frame));
    }

    private Path file(String owner) {
        return folder.resolve(owner + ".snapshot");
    }

    private <T> Future<T> inBackground(Callable<T> work) {
        return Futures.future(work, context().dispatcher());
    }
}
