package plateau.app.monitor;

import plateau.physics.plan.Labelled;

/** What a campaign is doing. */
enum RunState implements Labelled {
    RUNNING,
    COMPLETE,
    /** Told to stop by a signal or a time limit. */
    STOPPED,
    FAILED,
    /** Last seen running, by a process that no longer holds the folder's lock. */
    CRASHED
}
