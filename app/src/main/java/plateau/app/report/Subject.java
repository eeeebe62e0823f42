package plateau.app.report;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.NetworkId;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.SweepResult;

/** The line under a sweep's name: the process, the measure, the graph and the values that all points share. */
final class Subject {
    private static final int LONGEST_VALUE = 120;

    private Subject() {}

    static String of(SweepResult sweep, SiteLists sites, Medium medium) {
        List<Point> points = sweep.sweep().points();
        Point first = points.get(0);
        Stream<Parameter<?>> model = Stream.<Parameter<?>>of(
                        Parameter.START, Parameter.LAMBDA_CHANGES, Parameter.LAMBDA_C)
                .filter(first.parameters()::isSet);
        return Stream.concat(
                        Stream.of(first.process().label() + " " + first.measure(), graph(points, sites, medium)),
                        Stream.concat(SweptParameters.fixed(points).stream(), model)
                                .map(each -> medium.name(each) + " = "
                                        + Notation.shortened(first.text(each), LONGEST_VALUE)))
                .collect(Collectors.joining(", "));
    }

    private static String graph(List<Point> points, SiteLists sites, Medium medium) {
        GraphSpec first = points.get(0).graph();
        List<NetworkId> networks = points.stream()
                .flatMap(point -> point.graph().parameters().find(Parameter.FILE).stream())
                .distinct()
                .toList();
        if (networks.isEmpty()) {
            return first.description();
        }
        // One of a list has its name among the swept values.
        boolean lone = points.get(0).text(Parameter.FILE).isEmpty();
        String sizes = networks.size() == 1
                ? first.description()
                : networks.size() + " networks of " + range(networks, NetworkId::sites, "site") + " and "
                        + range(networks, NetworkId::edges, "edge") + ", "
                        + first.parameters().text(Parameter.RATE) + " rate";
        List<Parameter<?>> settings = first.parameters().set().stream()
                .filter(each -> !each.isSwept() && !each.equals(Parameter.RATE))
                .toList();
        return sizes
                + (first.deathRates().areAllOne() ? "" : ", death rates by site")
                + sites.fileName(points.get(0).sweep())
                        .filter(name -> lone)
                        .map(name -> ", " + medium.name(Parameter.FILE) + " = " + name)
                        .orElse("")
                + (settings.isEmpty() ? "" : ", " + SweptParameters.describe(settings, points.get(0), medium));
    }

    private static String range(List<NetworkId> networks, ToLongFunction<NetworkId> count, String thing) {
        LongSummaryStatistics counts = networks.stream().mapToLong(count).summaryStatistics();
        return (counts.getMin() == counts.getMax() ? "" : counts.getMin() + " to ") + counts.getMax() + " " + thing
                + (counts.getMax() == 1 ? "" : "s");
    }
}
