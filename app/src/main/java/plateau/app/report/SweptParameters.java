package plateau.app.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;

/** Finds the parameters that tell points apart, and those that they share. The points have one kind of graph. */
final class SweptParameters {
    private SweptParameters() {}

    /** Those that differ among the points. */
    static List<Parameter<?>> varying(List<Point> points) {
        return all(points).filter(each -> count(each, points) > 1).toList();
    }

    /** Those that all the points set to one value, other than the default. */
    static List<Parameter<?>> fixed(List<Point> points) {
        return all(points)
                .filter(each ->
                        count(each, points) == 1 && points.get(0).valuesOf(each).isSet(each))
                .filter(each -> !points.get(0).text(each).isEmpty())
                .toList();
    }

    private static Stream<Parameter<?>> all(List<Point> points) {
        return points.stream().limit(1).flatMap(point -> point.sweepable().stream());
    }

    /** How many values a parameter takes among the points. */
    static long count(Parameter<?> parameter, List<Point> points) {
        return points.stream()
                .map(point -> point.valuesOf(parameter).find(parameter))
                .distinct()
                .count();
    }

    /** A point's values, such as "D = 6, λ = 2". */
    static String describe(List<Parameter<?>> parameters, Point point, Medium medium) {
        return parameters.stream()
                .map(each -> medium.name(each) + " = " + point.text(each))
                .collect(Collectors.joining(", "));
    }

    /** As {@link #describe}, with symbols, and with numbers as short as still tells the given points apart. */
    static String label(List<Parameter<?>> parameters, Point point, List<Point> among) {
        return parameters.stream()
                .map(each -> each.symbol() + " = " + shortened(each, point, among))
                .collect(Collectors.joining(", "));
    }

    private static String shortened(Parameter<?> parameter, Point point, List<Point> among) {
        return parameter.type().bounds().isEmpty() || point.text(parameter).isEmpty()
                ? point.text(parameter)
                : Notation.label(point.number(parameter), Panel.column(among, other -> other.number(parameter)));
    }

    /** The degree z of a point's graph, also where it follows from the dimension or the size; NaN on an irregular one. */
    static double degree(Point point) {
        return point.graph().degree().stream().asDoubleStream().findAny().orElse(Double.NaN);
    }

    /** The number of sites N of a point's graph; NaN if it is unbounded. */
    static double sites(Point point) {
        return point.graph().sites().stream().asDoubleStream().findAny().orElse(Double.NaN);
    }
}
