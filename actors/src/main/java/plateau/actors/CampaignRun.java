package plateau.actors;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import plateau.actors.api.Outcome;
import plateau.actors.api.RunEvent;
import plateau.actors.api.RunSettings;
import plateau.physics.plan.Campaign;
import plateau.physics.result.CampaignResult;

/** A campaign that is being run. All methods may be called from any thread. */
public final class CampaignRun {
    private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    private final CampaignResult result;

    private CampaignRun(CampaignResult result) {
        this.result = result;
    }

    /** Starts or continues a campaign, and returns at once. The listener is called from one thread, in order. */
    public static CampaignRun start(Campaign campaign, RunSettings settings, Consumer<RunEvent> listener) {
        return new CampaignRun(stored(campaign, settings.state(), listener));
    }

    /** Reads the results that are stored, and simulates nothing. */
    public static CampaignResult stored(Campaign campaign, Path state, Consumer<RunEvent> listener) {
        throw new UnsupportedOperationException("the actors follow");
    }

    /** The latest results, at no cost; the same object while nothing has changed. Exact once the outcome is known. */
    public CampaignResult result() {
        return result;
    }

    /** Asks the run to save everything and end, and returns at once. */
    public void stop() {
        outcome.complete(new Outcome.Stopped());
    }

    /** Completes, never exceptionally, once all is saved, the journal is closed and the last event is delivered. */
    public CompletableFuture<Outcome> outcome() {
        return outcome;
    }
}
