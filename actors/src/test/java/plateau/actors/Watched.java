package plateau.actors;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import plateau.actors.api.Outcome;
import plateau.actors.api.RunEvent;
import plateau.actors.api.RunSettings;
import plateau.physics.plan.Campaign;

/** A run in this process, with all the events that it has sent. */
public final class Watched {
    public static final long PATIENCE_SECONDS = 180;

    private final List<RunEvent> events = new CopyOnWriteArrayList<>();
    private final CampaignRun run;

    public Watched(Campaign campaign, RunSettings settings) {
        run = CampaignRun.start(campaign, settings, events::add);
    }

    public static Watched start(Campaign campaign, Path state, int threads) {
        return new Watched(campaign, new RunSettings(state, threads, Path::of, Optional.empty()));
    }

    /** Runs a campaign to its end, and insists that it is complete. */
    public static Watched complete(Campaign campaign, Path state) {
        Watched watched = start(campaign, state, 2);
        assertThat(watched.outcome()).isEqualTo(new Outcome.Complete());
        return watched;
    }

    public static void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline)
                    .as("the wait for a condition")
                    .isNegative();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
        }
    }

    public Outcome outcome() {
        return run.outcome().orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    public Outcome stop() {
        run.stop();
        return outcome();
    }

    public <T extends RunEvent> List<T> events(Class<T> type) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public <T extends RunEvent> T first(Class<T> type) {
        await(() -> run.outcome().isDone() || !events(type).isEmpty());
        assertThat(events(type))
                .as("%s, in a run with the outcome %s", type, run.outcome().getNow(null))
                .isNotEmpty();
        return events(type).get(0);
    }

    public List<String> results() {
        return Campaigns.describe(run.result());
    }

    /** The steps computed in this run. */
    public long steps() {
        List<RunEvent.Progress> progress = events(RunEvent.Progress.class);
        return progress.get(progress.size() - 1).steps();
    }
}
