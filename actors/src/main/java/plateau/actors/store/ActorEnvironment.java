package plateau.actors.store;

import java.util.function.Consumer;
import plateau.actors.api.RunEvent;

/**
 * What every actor of a run shares.
 *
 * @param events takes events from any thread
 * @param onAbort ends the run at once, for a fault that no actor can mend
 * @param journalSetAside whether the loss of the whole journal has been reported in this run
 */
public record ActorEnvironment(
        StateFolder folder, Consumer<RunEvent> events, Consumer<Throwable> onAbort, boolean journalSetAside) {
    public void announce(RunEvent event) {
        events.accept(event);
    }

    public void abort(Throwable cause) {
        onAbort.accept(cause);
    }
}
