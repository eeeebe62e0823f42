package plateau.physics.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Everything known about one point.
 *
 * @param observables the measure's main observable first
 * @param flags distinct and in their declared order
 * @param curves its tables, at most one of each kind, the main one first
 * @param thresholds those that the theory predicts for the point's network, the best last; none on a regular graph
 * @param activities the chance that each site is occupied; none unless the point asks for them and has one graph
 * @param residuals for the observables that fits combine, a column of each bin's share in the error. Two columns tell how
 *     two errors are correlated. In an average over draws the bins are draws, so this also holds between points.
 */
public record PointResult(
        List<Observable> observables,
        List<Flag> flags,
        List<Curve> curves,
        List<NetworkThreshold> thresholds,
        List<Estimate> activities,
        Table residuals) {
    public PointResult {
        observables = List.copyOf(observables);
        flags = flags.stream().distinct().sorted().toList();
        curves = List.copyOf(curves);
        thresholds = List.copyOf(thresholds);
        activities = List.copyOf(activities);
    }

    public PointResult(List<Observable> observables, List<Flag> flags, Optional<Curve> curve) {
        this(observables, flags, curve.stream().toList(), List.of(), List.of(), Table.EMPTY);
    }

    public PointResult withObservables(List<Observable> others) {
        return new PointResult(others, flags, curves, thresholds, activities, residuals);
    }

    /** The main table: the histogram or the series. */
    public Optional<Curve> curve() {
        return curves.stream().findFirst();
    }

    public Optional<Table> table(Curve.Kind kind) {
        return curves.stream()
                .filter(each -> each.kind() == kind)
                .map(Curve::table)
                .findFirst();
    }

    /** The doubts about one time of the series. Those of the point that concern only its last time are not among them. */
    public List<Flag> flagsAt(int row) {
        List<List<Flag>> byRow = curve().map(Curve::rowFlags).orElse(List.of());
        if (byRow.isEmpty()) {
            return flags;
        }
        List<Flag> ofLastTime = byRow.get(byRow.size() - 1);
        return Stream.concat(flags.stream().filter(flag -> !ofLastTime.contains(flag)), byRow.get(row).stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The doubts about one observable. A lattice that is too small casts doubt on the local slopes alone. */
    public List<Flag> flagsOf(String observable) {
        boolean ofSeries = SlopeWindow.of(this, observable).isPresent();
        return ofSeries ? flagsAt(curve().orElseThrow().table().rows() - 1) : flags;
    }

    /** This result with one more table. */
    public PointResult withCurve(Curve more) {
        return new PointResult(
                observables,
                flags,
                Stream.concat(curves.stream(), Stream.of(more)).toList(),
                thresholds,
                activities,
                residuals);
    }

    public PointResult withActivities(List<Estimate> others) {
        return new PointResult(observables, flags, curves, thresholds, others, residuals);
    }

    public PointResult withResiduals(Table others) {
        return new PointResult(observables, flags, curves, thresholds, activities, others);
    }

    /** Unknown if the point lacks the observable. */
    public Estimate estimate(String name) {
        return observable(name).map(Observable::estimate).orElse(Estimate.UNKNOWN);
    }

    public Optional<Observable> observable(String name) {
        return observables.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    public PointResult flagged(Flag flag) {
        return flagged(List.of(flag));
    }

    public PointResult flagged(List<Flag> more) {
        return new PointResult(
                observables,
                Stream.concat(flags.stream(), more.stream()).toList(),
                curves,
                thresholds,
                activities,
                residuals);
    }
}
