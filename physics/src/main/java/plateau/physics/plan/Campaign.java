package plateau.physics.plan;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A validated campaign.
 *
 * @param checkpointInterval the most work that a crash can cost; it never changes a result
 * @param sweeps sorted by name
 */
public record Campaign(Optional<String> title, long seed, Duration checkpointInterval, List<Sweep> sweeps) {
    public Campaign {
        sweeps = List.copyOf(sweeps);
    }

    public List<Point> points() {
        return sweeps.stream().flatMap(sweep -> sweep.points().stream()).toList();
    }
}
