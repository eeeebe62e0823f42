package plateau.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.actors.api.Outcome;
import plateau.actors.api.RunEvent;
import plateau.app.campaign.CampaignReader;
import plateau.app.folder.FolderLock;
import plateau.app.folder.ResultsFolder;
import plateau.app.testing.Campaigns;
import plateau.app.testing.Exit;
import plateau.app.testing.Folders;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Point;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.SlopeWindow;

/** Feeds a monitor the events of a cluster and of failing walkers, which a healthy local run never has. */
class MonitorTest {
    private final StringWriter err = new StringWriter();
    private ResultsFolder folder;
    private FolderLock lock;
    private Campaign campaign;
    private Point point;
    private Monitor monitor;

    @BeforeEach
    void open(@TempDir Path scratch) throws IOException {
        Path file = Files.writeString(scratch.resolve("ring.conf"), Campaigns.RING);
        campaign = CampaignReader.read(file, List.of()).campaign();
        point = campaign.sweeps().get(0).points().get(0);
        folder = new ResultsFolder(scratch.resolve("results"));
        lock = FolderLock.acquire(folder);
        monitor = new Monitor(folder, campaign, 0, System.nanoTime(), new PrintWriter(err, true));
    }

    @AfterEach
    void close() throws IOException {
        monitor.close();
        lock.close();
    }

    @Test
    void statusAndEventsShowTheWorkersAndTheirRates() throws IOException {
        StatusWriter writer = new StatusWriter(folder, campaign);
        CampaignProgress overall =
                new CampaignProgress(0.25, 0, 2, 10, 30.0, 3e8, List.of(new RunEvent.WorkerRate("node7", 16, 3e8)));
        writer.update(overall);
        writer.brief(RunState.RUNNING, null).writeBrief(folder);

        assertThat(Exit.of("status", folder).expect(0).out())
                .contains("running as process", "25.0%", "30 s left")
                .containsPattern("node7 +16 +3.0e8 steps/s");
        assertThat(JSON.std.mapFrom(Events.progress(overall).toJson("now")))
                .containsEntry("workers", List.of(Map.of("name", "node7", "threads", 16, "rate", 3e8)));
    }

    @Test
    void troubleIsSaidAndRecorded() {
        monitor.accept(new RunEvent.Started(2, 0, 0, "native", List.of(), Optional.of("127.0.0.1:25520")));
        monitor.accept(new RunEvent.WorkerJoined("node7", 16));
        monitor.accept(new RunEvent.WorkerRefused("node8", "another version"));
        monitor.accept(new RunEvent.WorkerLeft("node7", "unreachable"));
        monitor.accept(new RunEvent.WalkerRestarted(point, 1, 1, Duration.ofSeconds(1), "a \"quoted\"\ncause"));
        monitor.accept(new RunEvent.PointFailed(point, "again"));
        monitor.end(new Outcome.Failed("One point was given up."), new CompletableFuture<>());

        assertThat(err.toString())
                .contains("worker --join 127.0.0.1:25520", "node7 joined with 16 threads", "node8 was refused")
                .contains("node7 left", "Replica 1 of " + point.id(), "is given up: again", "One point was given up.");
        assertThat(Folders.events(folder.root(), "walker-restarted").get(0))
                .containsEntry("cause", "a \"quoted\"\ncause")
                .containsKey("time");
        assertThat(Exit.of("status", folder).out()).contains("failed", "One point was given up.");
    }

    @Test
    void aFailureOfTheTheoryIsSaidOnceForItsSweep() {
        campaign.sweeps().get(0).points().forEach(each -> monitor.accept(new RunEvent.TheoryFailed(each, "no root")));

        assertThat(err.toString()).containsOnlyOnce("The theory failed").contains(point.id(), "no root");
    }

    @Test
    void theStatusStaysFreshWhileItsPointsTakeLongAndAStopDoesNotWaitForThem() throws IOException {
        CompletableFuture<Boolean> asked = new CompletableFuture<>();
        monitor.follow(() -> {
            asked.complete(true);
            return new CompletableFuture<CampaignResult>()
                    .orTimeout(1, TimeUnit.MINUTES)
                    .join();
        });
        asked.join();
        monitor.accept(new RunEvent.Progress(0.25, 1, 0, 1, 1, List.of()));
        for (int tries = 0;
                tries < 1000 && Status.stored(folder).orElseThrow().overall().progress() == 0;
                tries++) {
            LockSupport.parkNanos(20_000_000);
        }
        assertThat(Exit.of("status", folder).out()).contains("running", "25.0%", point.id());

        monitor.end(new Outcome.Stopped(true), CompletableFuture.completedFuture(true));

        assertThat(Exit.of("status", folder).out()).contains("stopped", point.id());
        assertThat(err.toString()).contains("before any work began").doesNotContain("all work saved");
    }

    @Test
    void anUnknownErrorIsLeftOutOfTheJson() {
        Observable rough = new Observable("density", new Estimate(0.5, Double.NaN));
        PointResult result = new PointResult(List.of(rough), List.of(Flag.TOO_SHORT), Optional.empty());
        monitor.accept(new RunEvent.PointFinished(point, result));

        assertThat(Folders.events(folder.root(), "point-finished").get(0))
                .containsEntry("observables", List.of(Map.of("name", "density", "value", 0.5)))
                .containsEntry("flags", List.of("too-short"));
    }

    @Test
    void aWriteThatKeepsFailingWarnsOnce() {
        for (int attempt = 0; attempt < 3; attempt++) {
            monitor.couldNotWrite("the report", new IOException("no luck"));
        }
        assertThat(err.toString())
                .containsOnlyOnce("Could not write the report.")
                .contains("no luck");
    }

    @Test
    void aLocalSlopeHasItsTimesInJson() {
        PointStatus.Value slope = PointStatus.Value.of("delta", new Estimate(0.5, 0.1), Double.NaN);
        assertThat(Json.line(slope.between(Optional.empty()))).doesNotContain("slope_");
        PointStatus.Value timed = slope.between(Optional.of(new SlopeWindow(2, 16)));
        assertThat(Json.line(timed)).endsWith("\"slope_from\":2.0,\"slope_to\":16.0}");
        assertThat(Json.read(PointStatus.Value.class, Json.line(timed))).hasValue(timed);
    }
}
