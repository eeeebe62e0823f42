package plateau.actors.store;

import java.util.function.Consumer;
import plateau.actors.api.RunEvent;

/**
 * What every actor of a run shares.
 *
 * @param events takes events from any thread
 * @param alarm ends the run at once, for a fault that no actor can mend
 * @param journalSetAside whether this run has said already that the whole journal is lost
 */
public record Surroundings(
        StateFolder folder, Consumer<RunEvent> events, Consumer<Throwable> alarm, boolean journalSetAside) {
    public void announce(RunEvent event) {
        events.accept(event);
    }

    public void abort(Throwable cause) {
        alarm.accept(cause);
    }
}
