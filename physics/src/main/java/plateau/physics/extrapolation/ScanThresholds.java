package plateau.physics.extrapolation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.FitGroup;
import plateau.physics.result.Flag;
import plateau.physics.result.LimitKind;
import plateau.physics.result.SweepResult;
import plateau.physics.scaling.Crossing;
import plateau.physics.scaling.FiniteSizeScaling;
import plateau.physics.scaling.SusceptibilityScan;

/** The thresholds that a stationary sweep over λ brackets: the peaks of each graph, and λc from several sizes. */
final class ScanThresholds {
    /** A sweep with fewer values of λ is not looking for the threshold. */
    private static final int FEWEST_LAMBDAS = 3;

    private ScanThresholds() {}

    /** A field leaves no threshold, so its points take no part. */
    static List<Extrapolation> of(List<SweepResult.Entry> all) {
        List<SweepResult.Entry> entries = all.stream()
                .filter(entry -> !entry.point().parameters().isSet(Parameter.FIELD))
                .toList();
        List<List<SweepResult.Entry>> scans =
                Extrapolations.grouped(entries.stream(), entry -> FitGroup.overLambda(entry.point()));
        if (scans.isEmpty() || scans.get(0).size() < FEWEST_LAMBDAS) {
            return List.of();
        }
        List<Extrapolation> peaks = scans.stream()
                .flatMap(scan -> SusceptibilityScan.of(scan).peaks().stream()
                        .map(peak -> peak.result(FitGroup.overLambda(scan.get(0).point()))))
                .toList();
        Stream<Extrapolation> scaling = Extrapolations.grouped(
                        entries.stream().filter(entry -> isScaled(entry.point())),
                        entry -> FitGroup.overLambdaAndSizes(entry.point()))
                .stream()
                .flatMap(ScanThresholds::scaling);
        List<Point> unfinished = entries.stream()
                .filter(entry -> entry.result().flags().contains(Flag.PARTIAL))
                .map(SweepResult.Entry::point)
                .toList();
        List<Extrapolation> limits = PeakLimit.of(
                peaks.stream().filter(peak -> !isScaled(peak.group().first())).toList());
        return Stream.of(scaling, peaks.stream(), limits.stream())
                .flatMap(Function.identity())
                .map(fit -> fit.flagged(doubts(fit, unfinished)))
                .toList();
    }

    /** An unfinished point may yet change a fit, even one that leaves it out now. */
    private static List<Flag> doubts(Extrapolation fit, List<Point> unfinished) {
        GraphSpec graph = fit.group().first().graph();
        List<Flag> flags = new ArrayList<>(graph.isDrawnForEachPoint() ? InfiniteSize.doubts(graph) : List.of());
        if (unfinished.stream().anyMatch(fit.group()::includes)) {
            flags.add(Flag.PARTIAL);
        }
        return flags;
    }

    private static boolean isScaled(Point point) {
        return FiniteSizeScaling.appliesTo(point.graph());
    }

    private static Stream<Extrapolation> scaling(List<SweepResult.Entry> entries) {
        FitGroup group = FitGroup.overLambdaAndSizes(entries.get(0).point());
        return FiniteSizeScaling.of(entries)
                .map(scaling -> scaling.results().stream())
                .orElseGet(() -> Crossing.find(entries).stream()
                        .map(crossing -> Extrapolation.none(
                                group,
                                LimitKind.CROSSING,
                                "too few points lie near the crossing",
                                List.of(Flag.COARSE_SCAN))));
    }
}
