package plateau.app.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import plateau.actors.store.Disk;
import plateau.actors.system.Waiting;
import plateau.app.files.Background;
import plateau.app.monitor.Cadence;
import plateau.app.report.SiteLists;
import plateau.app.results.ResultFiles;
import plateau.physics.result.CampaignResult;

/** Writes the result files on a thread of its own, so that a slow disk holds up neither the display nor a stop. */
final class ResultWriter implements AutoCloseable {
    /** Refreshing the tables, and the report, may each take one part in this many of one core. */
    private static final int REST_FACTOR = 200;

    private final ResultFiles files;
    private final BiConsumer<String, Exception> failures;
    private final Cadence tableCadence = new Cadence(Duration.ofSeconds(3), Duration.ofMinutes(1));
    private final Cadence reportCadence = new Cadence(Duration.ofSeconds(20), Duration.ofMinutes(5));
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> Waiting.daemon("plateau-result-files", work));
    private volatile boolean ending;

    /** A refresh that fails is told to {@code failures}, with what it was to write, and is tried again later. */
    ResultWriter(Path folder, SiteLists sites, BiConsumer<String, Exception> failures) {
        this.files = new ResultFiles(folder, sites);
        this.failures = failures;
    }

    void keepRefreshing(Supplier<CampaignResult> latest) {
        Background.repeat(thread, () -> {
            refresh(tableCadence, "the CSV files", () -> files.writeTables(latest.get()));
            refresh(reportCadence, "the report", () -> files.writeReport(latest.get()));
        });
    }

    /** Begins no further refresh, so that the last results need not wait for one. */
    void stopRefreshing() {
        ending = true;
    }

    /** Writes the last results. */
    CompletableFuture<Void> finish(CampaignResult result) {
        stopRefreshing();
        return Background.write(thread, () -> {
            files.writeTables(result);
            files.writeReport(result);
        });
    }

    private void refresh(Cadence cadence, String what, Disk.Action writing) {
        if (ending) {
            return;
        }
        cadence.runIfDue(REST_FACTOR, () -> {
            try {
                writing.run();
            } catch (IOException | RuntimeException e) {
                failures.accept(what, e);
            }
        });
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
