package plateau.physics.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Everything known about one point.
 *
 * @param observables the measure's main observable first
 * @param flags distinct and in their declared order
 * @param thresholds those that the theory predicts for the point's network, the best last; none on a regular graph
 * @param activities the chance that each site is occupied; none unless the point asks for them and has one graph
 */
public record PointResult(
        List<Observable> observables,
        List<Flag> flags,
        Optional<Curve> curve,
        List<NetworkThreshold> thresholds,
        List<Estimate> activities) {
    public PointResult {
        observables = List.copyOf(observables);
        flags = flags.stream().distinct().sorted().toList();
        thresholds = List.copyOf(thresholds);
        activities = List.copyOf(activities);
    }

    public PointResult(List<Observable> observables, List<Flag> flags, Optional<Curve> curve) {
        this(observables, flags, curve, List.of(), List.of());
    }

    public Optional<Observable> observable(String name) {
        return observables.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    public PointResult flagged(Flag flag) {
        return flagged(List.of(flag));
    }

    public PointResult flagged(List<Flag> more) {
        return new PointResult(
                observables, Stream.concat(flags.stream(), more.stream()).toList(), curve, thresholds, activities);
    }
}
