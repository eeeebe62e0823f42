package plateau.app.report;

import java.util.List;
import java.util.stream.Stream;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Curve;
import plateau.physics.result.SweepResult;
import plateau.physics.result.SweepResult.Entry;

/**
 * Sweeps side by side in one figure. A key such as {@code dilute} or {@code lambda-changes} takes no list, so comparing its values
 * takes a sweep for each. Sweeps are compared if they have the same measure, kind of graph and swept values, but for
 * those of at most one parameter, which varies in each.
 */
final class SweepComparisons {
    private SweepComparisons() {}

    static Stream<Figure> of(CampaignResult result) {
        List<SweepResult> candidates = result.sweeps().stream()
                .filter(sweep -> !sweep.isSearch() && varying(sweep).size() <= 1)
                .toList();
        return Panel.groups(candidates, SweepComparisons::key).stream()
                .filter(sweeps -> sweeps.size() > 1)
                .flatMap(SweepComparisons::figures);
    }

    private static List<Parameter<?>> varying(SweepResult sweep) {
        return SweptParameters.varying(sweep.sweep().points());
    }

    private static List<Object> key(SweepResult sweep) {
        Point first = sweep.sweep().points().get(0);
        List<String> shared = Panel.without(first.sweepable(), varying(sweep)).stream()
                .map(first::text)
                .toList();
        return List.of(first.process(), first.measure(), first.graph().kind(), varying(sweep), shared);
    }

    private static Stream<Figure> figures(List<SweepResult> sweeps) {
        SweepResult first = sweeps.get(0);
        List<List<Entry>> points = sweeps.stream().map(SweepResult::points).toList();
        Stream<Figure> figures = varying(first).isEmpty()
                ? inTime(points)
                : new ObservableFigures(first).ofMainObservable(Panel.ofSweeps(points));
        String suffix = "-compared_" + Point.safeName(first.sweep().name());
        return Figure.firstAsMain(figures.filter(figure -> figure.place() != Figure.Place.FILES))
                .map(figure -> figure.withSuffix(suffix));
    }

    private static Stream<Figure> inTime(List<List<Entry>> points) {
        List<List<Entry>> curves = points.stream()
                .map(lone -> Curves.having(Curve.Kind.SERIES, lone))
                .filter(lone -> !lone.isEmpty())
                .toList();
        return curves.size() > 1 ? SeriesFigures.of(Panel.ofSweeps(curves)) : Stream.of();
    }
}
