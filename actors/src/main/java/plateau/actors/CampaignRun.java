package plateau.actors;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import plateau.actors.api.Outcome;
import plateau.actors.api.RunEvent;
import plateau.actors.api.RunSettings;
import plateau.actors.api.StateException;
import plateau.actors.system.StopRequest;
import plateau.actors.system.Waiting;
import plateau.physics.plan.Campaign;
import plateau.physics.result.CampaignResult;

/** A campaign that is being run. All methods may be called from any thread. */
public final class CampaignRun {
    private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    private final StopRequest stop = new StopRequest();
    private final EventDispatcher events;
    private final Session session;

    private CampaignRun(Campaign campaign, RunSettings settings, boolean simulate, Consumer<RunEvent> listener) {
        events = new EventDispatcher(listener);
        session = new Session(campaign, settings, simulate, events, stop);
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

    private CampaignRun launch() {
        Runnable run = () -> {
            Outcome end = session.run();
            events.close(() -> outcome.complete(end));
        };
        Waiting.daemon("plateau-session", run).start();
        return this;
    }

    /**
     * The latest results, at no cost; the same object while nothing has changed. They show all that is stored from
     * {@link RunEvent.Started} on, and are exact once the run is complete or has stopped.
     */
    public CampaignResult result() {
        return session.result();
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
