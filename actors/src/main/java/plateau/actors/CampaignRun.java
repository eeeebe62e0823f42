package plateau.actors;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import plateau.actors.aggregator.LatestResults;
import plateau.actors.api.Outcome;
import plateau.actors.api.RunEvent;
import plateau.actors.api.RunSettings;
import plateau.actors.api.StateException;
import plateau.actors.cluster.ClusterNode;
import plateau.actors.journal.Journal;
import plateau.actors.journal.JournalDamage;
import plateau.actors.store.ActorEnvironment;
import plateau.actors.store.StateFolder;
import plateau.actors.supervisor.RunContext;
import plateau.actors.system.ActorSystems;
import plateau.actors.system.Networks;
import plateau.actors.system.StopRequest;
import plateau.actors.system.Waiting;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Point;
import plateau.physics.replica.Schedule;
import plateau.physics.result.CampaignResult;

/** A campaign that is being run. All methods may be called from any thread. */
public final class CampaignRun {
    private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    private final StopRequest stop = new StopRequest();
    private final Campaign campaign;
    private final RunSettings settings;
    private final boolean simulate;
    private final EventDispatcher events;
    private final LatestResults results;

    private CampaignRun(Campaign campaign, RunSettings settings, boolean simulate, Consumer<RunEvent> listener) {
        this.campaign = campaign;
        this.settings = settings;
        this.simulate = simulate;
        this.events = new EventDispatcher(listener);
        this.results = new LatestResults(campaign);
    }

    /** Starts or continues a campaign, and returns at once. The listener is called from one thread, in order. */
    public static CampaignRun start(Campaign campaign, RunSettings settings, Consumer<RunEvent> listener) {
        return new CampaignRun(campaign, settings, true, listener).launch();
    }

    /**
     * Reads the results that are stored, mending the state as a run would, and simulates nothing.
     *
     * @param networks as in {@link RunSettings}; needed where the journal must be rebuilt
     * @throws StateException if the state cannot be read
     */
    public static CampaignResult stored(
            Campaign campaign, Path state, Function<String, Path> networks, Consumer<RunEvent> listener) {
        RunSettings settings = new RunSettings(state, 0, networks, Optional.empty());
        CampaignRun reading = new CampaignRun(campaign, settings, false, listener).launch();
        if (reading.outcome.join() instanceof Outcome.Failed failed) {
            throw new StateException(failed.cause());
        }
        return reading.result();
    }

    /** A point on the kernel of its checkpoints, for estimates before a run. Any fault is left for the run to report. */
    public static Point asStored(Point point, Budget budget, Path state) {
        try {
            Optional<String> kernel = new StateFolder(state)
                    .checkpoints(Schedule.storageKey(point, budget))
                    .kernel(point.seed());
            return point.pinnedTo(
                    Measures.of(kernel.map(point::pinnedTo).orElse(point)).kernel());
        } catch (IOException | InvalidPointException | StateException e) {
            return point;
        }
    }

    private CampaignRun launch() {
        Runnable work = () -> {
            Outcome end = run();
            events.close(() -> outcome.complete(end));
        };
        Waiting.daemon("plateau-run", work).start();
        return this;
    }

    /** Blocks until the run is over. Damage that only the replay shows costs a second actor system. */
    private Outcome run() {
        StateFolder folder = new StateFolder(settings.state().toAbsolutePath());
        try {
            CompletableFuture<Config> defaults = CompletableFuture.supplyAsync(
                    () -> settings.listen().map(ClusterNode::coordinator).orElseGet(ActorSystems::local));
            Journal journal = new Journal(folder);
            Optional<RunEvent.Damaged> damage = journal.prepare();
            damage.ifPresent(events);
            Config config = ConfigFactory.parseMap(journal.settings()).withFallback(defaults.join());
            try {
                return system(folder, config, damage.isPresent()).run(journal);
            } catch (JournalDamage found) {
                events.accept(journal.setAside(String.valueOf(found.getMessage())));
                return system(folder, config, true).run(journal);
            }
        } catch (IOException e) {
            return Outcomes.ofFault(new StateException(folder.root(), e));
        } catch (RuntimeException | Error e) {
            return Outcomes.ofFault(e);
        }
    }

    private CampaignSystem system(StateFolder folder, Config config, boolean journalSetAside) {
        CompletableFuture<Void> closed = new CompletableFuture<>();
        Consumer<RunEvent> untilClosed = event -> {
            if (!closed.isDone()) {
                events.accept(event);
            }
        };
        var environment = new ActorEnvironment(folder, untilClosed, closed::completeExceptionally, journalSetAside);
        Networks networks = digest -> Files.newInputStream(settings.networks().apply(digest));
        var run = new RunContext(
                campaign,
                simulate,
                environment,
                results,
                networks.graphs(),
                new CompletableFuture<>(),
                new CompletableFuture<>(),
                closed);
        return new CampaignSystem(run, settings, config, stop);
    }

    /**
     * The latest results, at no cost; the same object while nothing has changed. They show all that is stored from
     * {@link RunEvent.Started} on, and are exact once the run is complete or has stopped.
     */
    public CampaignResult result() {
        return results.result();
    }

    /** Asks the run to save everything and end, and returns at once. The outcome follows within about four seconds. */
    public void stop() {
        stop.make();
    }

    /** Completes, never exceptionally, once all is saved, the journal is closed and the last event is delivered. */
    public CompletableFuture<Outcome> outcome() {
        return outcome;
    }
}
