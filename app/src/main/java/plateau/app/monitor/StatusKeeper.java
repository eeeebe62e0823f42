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
public final class StatusKeeper {
    private final ResultsFolder folder;
    private final Campaign campaign;
    private final Optional<Status> previous;
    private List<PointStatus> points;
    private Headway headway;

    /** Until the journal has been read, the last run's figures stand. */
    StatusKeeper(ResultsFolder folder, Campaign campaign) throws IOException {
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
        this.headway = Headway.idle(
                previous.map(status -> status.overall().progress()).orElse(0.0), finished(), points.size(), 0);
    }

    /** Writes the status of a campaign that is not running from its stored results. */
    public static void rewrite(ResultsFolder folder, CampaignResult result) throws IOException {
        StatusKeeper keeper = new StatusKeeper(folder, result.campaign());
        keeper.update(result);
        double progress = keeper.points.stream()
                .mapToDouble(PointStatus::progress)
                .average()
                .orElse(0);
        keeper.update(Headway.idle(progress, keeper.finished(), keeper.points.size(), 0));
        Status derived =
                keeper.status(keeper.finished() == keeper.points.size() ? State.COMPLETE : State.STOPPED, null);
        keeper.previous
                .filter(last -> last.is(State.COMPLETE) == derived.is(State.COMPLETE))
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

    Headway headway() {
        return headway;
    }

    void update(Headway latest) {
        headway = latest;
    }

    void update(CampaignResult result) {
        points = Status.points(result);
    }

    int finished() {
        return (int) points.stream().filter(point -> point.progress() >= 1).count();
    }

    Status status(State state, @Nullable String cause) {
        Long pid = state == State.RUNNING ? ProcessHandle.current().pid() : null;
        return new Status(state.label(), pid, cause, campaign.title().orElse(null), Json.now(), headway, points);
    }

    void writeRunning() throws IOException {
        status(State.RUNNING, null).write(folder);
    }
}
