package plateau.actors.api;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/**
 * Where and on what a campaign runs. None of it changes a result.
 *
 * @param state the folder of the journal, snapshots and checkpoints; the caller holds a lock on it
 * @param threads the walkers of this process; 0 leaves all work to remote workers
 * @param networks gives, for a network's digest, the file that {@code Network.write} made of it
 * @param listen where workers may join; empty opens no port
 */
public record RunSettings(Path state, int threads, Function<String, Path> networks, Optional<Endpoint> listen) {}
