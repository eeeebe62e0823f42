package plateau.app.monitor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plateau.app.folder.ChecksumHeader;
import plateau.app.folder.FolderLock;
import plateau.app.folder.ResultsFolder;
import plateau.physics.result.CampaignResult;

/**
 * What {@code plateau status} shows. The running process keeps it in a file, so that reading it needs no journal.
 *
 * @param state the label of a {@link RunState}
 * @param pid the process, while it runs
 * @param cause why the run stopped or failed
 */
record Status(
        String state,
        @Nullable Long pid,
        @Nullable String cause,
        @Nullable String title,
        String updated,
        CampaignProgress overall,
        List<PointStatus> points) {

    /** A search has a line like a point, with its answers as observables. */
    static List<PointStatus> points(CampaignResult result) {
        return result.sweeps().stream()
                .flatMap(sweep -> sweep.searchesAndPoints().stream())
                .map(entry -> PointStatus.of(entry.point(), entry.progress(), entry.result()))
                .toList();
    }

    /** As last written; empty if it is missing or damaged. A brief status replaces all but the points. */
    static Optional<Status> stored(ResultsFolder folder) throws IOException {
        Optional<Status> brief = read(folder.briefStatus());
        return read(folder.status()).map(full -> brief.orElse(full).withPoints(full.points()));
    }

    private static Optional<Status> read(Path file) throws IOException {
        return ChecksumHeader.read(file).flatMap(text -> Json.read(Status.class, text));
    }

    /** As it is now. The lock is tried before and after, since a run may start or end in between. */
    static Optional<Status> current(ResultsFolder folder) throws IOException {
        boolean heldBefore = FolderLock.isHeld(folder);
        Optional<Status> stored = stored(folder);
        boolean held = heldBefore || FolderLock.isHeld(folder);
        return stored.map(status -> held ? status : status.abandoned());
    }

    /** What this status means once its process is gone. */
    Status abandoned() {
        return is(RunState.RUNNING)
                ? new Status(RunState.CRASHED.label(), null, null, title, updated, overall.halted(), points)
                : this;
    }

    boolean is(RunState wanted) {
        return state.equals(wanted.label());
    }

    Status withPoints(List<PointStatus> others) {
        return new Status(state, pid, cause, title, updated, overall, others);
    }

    /** Makes this the whole status. */
    void write(ResultsFolder folder) throws IOException {
        writeFull(folder);
        Files.deleteIfExists(folder.briefStatus());
    }

    void writeFull(ResultsFolder folder) throws IOException {
        ChecksumHeader.write(folder.status(), Json.line(this) + "\n");
    }

    /** Does not wait for the disk, since the full status stands in for a damaged one. */
    void writeBrief(ResultsFolder folder) throws IOException {
        ChecksumHeader.writeUnsynced(folder.briefStatus(), Json.line(this) + "\n");
    }
}
