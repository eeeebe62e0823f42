package plateau.app.monitor;

import java.util.Locale;

/** What a campaign is doing. */
enum RunState {
    RUNNING,
    COMPLETE,
    /** Told to stop by a signal or a time limit. */
    STOPPED,
    FAILED,
    /** Last seen running, by a process that no longer holds the folder's lock. */
    CRASHED;

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
