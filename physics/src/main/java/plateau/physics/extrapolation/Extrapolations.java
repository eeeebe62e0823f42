package plateau.physics.extrapolation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.physics.measure.ObservableKind;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.plan.Sweep;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.FitGroup;
import plateau.physics.result.SweepResult;

/** Finds the limits that a sweep's results allow. */
public final class Extrapolations {
    private Extrapolations() {}

    /**
     * Every limit for which two or more points have a value and an error, and the exponents that {@code lambda-c} asks for, grouped by quantity and in the order of the
     * points. The same entries give the same bits on every machine.
     */
    public static List<Extrapolation> of(Sweep sweep, List<SweepResult.Entry> entries) {
        if (entries.isEmpty()) {
            return List.of();
        }
        Point first = sweep.points().get(0);
        boolean finite = first.graph().sites().isPresent();
        List<SweepResult.Entry> taking = fromHighestStart(entries);
        List<List<SweepResult.Entry>> groups = grouped(taking.stream(), entry -> FitGroup.overSizes(entry.point()));
        if (first.process() == ProcessKind.CCP) {
            return finite ? List.of() : thresholds(first, groups);
        }
        if (!finite) {
            return List.of();
        }
        Stream<Extrapolation> exponents = isStationary(first) ? PowerLawFit.of(taking) : Stream.of();
        return Stream.of(infiniteSizes(first, groups).stream(), ScanThresholds.of(taking).stream(), exponents)
                .flatMap(Function.identity())
                .toList();
    }

    /** The entries of its sweep that an extrapolation speaks for, whether or not its fit kept them. */
    public static List<SweepResult.Entry> sources(Extrapolation extrapolation, List<SweepResult.Entry> entries) {
        return entries.stream()
                .filter(entry -> extrapolation.group().includes(entry.point()))
                .toList();
    }

    /** No limit depends on the initial density, so only the highest takes part: it is the least likely to die early. */
    private static List<SweepResult.Entry> fromHighestStart(List<SweepResult.Entry> entries) {
        double highest =
                entries.stream().mapToDouble(Extrapolations::start).max().orElseThrow();
        return entries.stream().filter(entry -> start(entry) == highest).toList();
    }

    /** The items of each fit together, in the order of their first appearance. */
    public static <T> List<List<T>> grouped(Stream<T> items, Function<T, FitGroup> group) {
        return List.copyOf(items.collect(
                        Collectors.groupingBy(group.andThen(FitGroup::key), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static boolean isStationary(Point point) {
        return Measures.declaration(point).observables().contains(ObservableKind.DENSITY);
    }

    private static double start(SweepResult.Entry entry) {
        return entry.point().parameters().get(Parameter.INITIAL_DENSITY);
    }

    private static List<Extrapolation> thresholds(Point first, List<List<SweepResult.Entry>> groups) {
        List<Extrapolation> criticalPoints =
                each(groups, Threshold::criticalPoint).toList();
        return Stream.concat(criticalPoints.stream(), Threshold.coefficients(first, criticalPoints))
                .toList();
    }

    private static List<Extrapolation> infiniteSizes(Point first, List<List<SweepResult.Entry>> groups) {

        List<Extrapolation> densities = isStationary(first)
                ? each(groups, group -> new InfiniteSize(group).density()).toList()
                : List.of();
        return Stream.of(
                        densities.stream(),
                        DensityCoefficient.of(densities),
                        each(groups, group -> new InfiniteSize(group).lifetimeRate()))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<Extrapolation> each(
            List<List<SweepResult.Entry>> groups, Function<List<SweepResult.Entry>, Optional<Extrapolation>> limit) {
        return groups.stream().filter(group -> group.size() > 1).map(limit).flatMap(Optional::stream);
    }
}
