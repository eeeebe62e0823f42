package plateau.app.monitor;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import plateau.actors.store.Disk;
import plateau.actors.system.Waiting;
import plateau.app.files.Background;
import plateau.app.folder.ResultsFolder;
import plateau.physics.plan.Campaign;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.SweepResult;

/**
 * Keeps a folder's {@link Status} up to date, for the process that holds its lock. While a campaign runs, the brief
 * status and the full one are each written on a thread of their own, so that neither waits for the other or the disk.
 */
public final class StatusWriter {
    /** The full status may take one part in this many of one core. */
    private static final int REST_FACTOR = 50;

    private final ResultsFolder folder;
    private final Campaign campaign;
    private final Optional<Status> previous;
    private final Cadence cadence = new Cadence(Duration.ofSeconds(1), Duration.ofSeconds(5));
    private final ScheduledExecutorService threads =
            Executors.newScheduledThreadPool(2, work -> Waiting.daemon("plateau-status", work));
    private final Object briefFile = new Object();
    private final Object fullFile = new Object();
    private volatile Supplier<List<PointStatus>> points;
    private volatile CampaignProgress overall;
    private volatile boolean ended;

    /** Until the journal has been read, the last run's figures stand. */
    StatusWriter(ResultsFolder folder, Campaign campaign) throws IOException {
        this.folder = folder;
        this.campaign = campaign;
        Optional<Status> stored = Status.stored(folder).map(Status::abandoned);
        this.previous = stored.map(status -> status.withPoints(List.of()));
        Map<String, PointStatus> known = stored.stream()
                .flatMap(status -> status.points().stream())
                .collect(Collectors.toMap(PointStatus::point, point -> point));
        List<PointStatus> last = campaign.points().stream()
                .map(PointStatus::waiting)
                .map(point -> known.getOrDefault(point.point(), point))
                .toList();
        this.points = () -> last;
        this.overall = CampaignProgress.idle(
                previous.map(status -> status.overall().progress()).orElse(0.0), finished(last), last.size(), 0);
    }

    /** Writes the status of a campaign that is not running from its stored results. */
    public static void rewrite(ResultsFolder folder, CampaignResult result) throws IOException {
        StatusWriter writer = new StatusWriter(folder, result.campaign());
        List<PointStatus> points = Status.points(result);
        double progress =
                points.stream().mapToDouble(PointStatus::progress).average().orElse(0);
        List<SweepResult.Entry> run = result.sweeps().stream()
                .flatMap(sweep -> sweep.points().stream())
                .toList();
        int finished = (int) run.stream().filter(entry -> entry.progress() >= 1).count();
        writer.update(CampaignProgress.idle(progress, finished, run.size(), 0));
        Status derived = writer.brief(finished(points) == points.size() ? RunState.COMPLETE : RunState.STOPPED, null);
        writer.previous
                .filter(last -> last.is(RunState.COMPLETE) == derived.is(RunState.COMPLETE))
                .orElse(derived)
                .withPoints(points)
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

    /** Takes the points' figures from these results from now on. */
    void follow(Supplier<CampaignResult> results) {
        points = () -> Status.points(results.get());
    }

    /** The status without its points. */
    Status brief(RunState state, @Nullable String cause) {
        Long pid = state == RunState.RUNNING ? ProcessHandle.current().pid() : null;
        return new Status(state.label(), pid, cause, campaign.title().orElse(null), Json.now(), overall, List.of());
    }

    /** Marks the folder as running, and keeps its status fresh until the run ends. */
    void start(BiConsumer<String, Exception> failures) throws IOException {
        brief(RunState.RUNNING, null).withPoints(points.get()).write(folder);
        repeat(
                failures,
                Runnable::run,
                briefFile,
                () -> brief(RunState.RUNNING, null).writeBrief(folder));
        repeat(
                failures,
                write -> cadence.runIfDue(REST_FACTOR, write),
                fullFile,
                () -> brief(RunState.RUNNING, null).withPoints(points.get()).writeFull(folder));
    }

    private void repeat(BiConsumer<String, Exception> failures, Executor whenDue, Object file, Disk.Action write) {
        Runnable guarded = () -> {
            synchronized (file) {
                try {
                    if (!ended) {
                        write.run();
                    }
                } catch (IOException | RuntimeException e) {
                    failures.accept("the status", e);
                }
            }
        };
        Background.repeat(threads, () -> whenDue.execute(guarded));
    }

    /** Records the end at once, and then the points' last figures, unless the deadline comes first. */
    void end(Status last, CompletableFuture<?> deadline) throws IOException {
        ended = true;
        synchronized (briefFile) {
            last.writeBrief(folder);
        }
        Background.await(
                Background.write(threads, () -> {
                    synchronized (fullFile) {
                        last.withPoints(points.get()).write(folder);
                    }
                }),
                deadline);
    }

    void close() {
        ended = true;
        threads.shutdownNow();
    }

    private static int finished(List<PointStatus> points) {
        return (int) points.stream().filter(point -> point.progress() >= 1).count();
    }
}
