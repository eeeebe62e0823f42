package plateau.app.monitor;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import plateau.app.folder.ResultsFolder;
import plateau.physics.plan.Campaign;
import plateau.physics.result.CampaignResult;

/** Keeps a folder's {@link Status} up to date, for the process that holds its lock. */
public final class StatusWriter {
    private final ResultsFolder folder;
    private final Campaign campaign;
    private final Optional<Status> previous;
    private List<PointStatus> points;
    private CampaignProgress overall;

    /** Until the journal has been read, the last run's figures stand. */
    StatusWriter(ResultsFolder folder, Campaign campaign) throws IOException {
        this.folder = folder;
        this.campaign = campaign;
        this.previous = Status.stored(folder).map(Status::abandoned);
        Map<String, PointStatus> known = previous.stream()
                .flatMap(status -> status.points().stream())
                .collect(Collectors.toMap(PointStatus::point, point -> point));
        this.points = campaign.sweeps().stream()
                .flatMap(sweep -> sweep.points().stream())
                .map(point -> known.getOrDefault(point.id(), PointStatus.waiting(point)))
                .toList();
        this.overall = CampaignProgress.idle(
                previous.map(status -> status.overall().progress()).orElse(0.0), finished(), points.size(), 0);
    }

    /** Writes the status of a campaign that is not running from its stored results. */
    public static void rewrite(ResultsFolder folder, CampaignResult result) throws IOException {
        StatusWriter writer = new StatusWriter(folder, result.campaign());
        writer.update(result);
        double progress = writer.points.stream()
                .mapToDouble(PointStatus::progress)
                .average()
                .orElse(0);
        writer.update(CampaignProgress.idle(progress, writer.finished(), writer.points.size(), 0));
        Status derived =
                writer.status(writer.finished() == writer.points.size() ? RunState.COMPLETE : RunState.STOPPED, null);
        writer.previous
                .filter(last -> last.is(RunState.COMPLETE) == derived.is(RunState.COMPLETE))
                .map(last -> new Status(
                        last.state(),
                        null,
                        last.cause(),
                        last.title(),
                        last.updated(),
                        last.overall(),
                        derived.points()))
                .orElse(derived)
                .write(folder);
    }

    /** The state in which the last run left the folder. */
    Optional<String> previousState() {
        return previous.map(Status::state);
    }

    CampaignProgress overall() {
        return overall;
    }

    void update(CampaignProgress latest) {
        overall = latest;
    }

    void update(CampaignResult result) {
        points = Status.points(result);
    }

    int finished() {
        return (int) points.stream().filter(point -> point.progress() >= 1).count();
    }

    Status status(RunState state, @Nullable String cause) {
        Long pid = state == RunState.RUNNING ? ProcessHandle.current().pid() : null;
        return new Status(state.label(), pid, cause, campaign.title().orElse(null), Json.now(), overall, points);
    }

    void writeRunning() throws IOException {
        status(RunState.RUNNING, null).write(folder);
    }
}
