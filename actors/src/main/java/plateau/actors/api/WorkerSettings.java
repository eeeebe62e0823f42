package plateau.actors.api;

import java.time.Duration;
import java.util.Optional;

/**
 * How a process works for a coordinator.
 *
 * @param bind this process's own address; empty for a free port on the interface that leads to the coordinator
 * @param patience how long to wait for a coordinator that is not there
 * @param rest a pause after every turn, with which a few cores can stand in for many
 */
public record WorkerSettings(
        Endpoint coordinator, Optional<Endpoint> bind, int threads, Duration patience, Duration rest) {
    /** The most threads that a worker, or a coordinator, may have. */
    public static final int MOST_THREADS = 4096;
}
