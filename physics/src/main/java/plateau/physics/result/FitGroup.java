package plateau.physics.result;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;

/**
 * What the points of one fit have in common.
 *
 * @param first one of the points
 * @param fixed the swept parameters in which they all agree with it
 */
public record FitGroup(Point first, List<Parameter<?>> fixed) {
    /** The points that differ from this one only in size or particles. No limit depends on the initial density. */
    public static FitGroup overSizes(Point point) {
        return new FitGroup(point, point.sweepable())
                .without(each ->
                        each.isSize() || each.equals(Parameter.PARTICLES) || each.equals(Parameter.INITIAL_DENSITY));
    }

    /** The points that may also differ in degree. */
    public static FitGroup overDegrees(Point point) {
        return overSizes(point).without(each -> each.axis() == Parameter.Axis.INVERSE_DEGREE);
    }

    /** The points that differ from this one only in λ. */
    public static FitGroup overLambda(Point point) {
        return new FitGroup(point, point.sweepable())
                .without(each -> each.equals(Parameter.LAMBDA) || each.equals(Parameter.INITIAL_DENSITY));
    }

    /** The points that differ from this one only in λ and size. */
    public static FitGroup overLambdaAndSizes(Point point) {
        return overSizes(point).without(Parameter.LAMBDA::equals);
    }

    /** The points that differ from this one only in field and size. */
    public static FitGroup overFieldAndSizes(Point point) {
        return overSizes(point).without(Parameter.FIELD::equals);
    }

    private FitGroup without(Predicate<Parameter<?>> varied) {
        return new FitGroup(first, fixed.stream().filter(varied.negate()).toList());
    }

    /** Equal for the groups of two points of a sweep that belong together. */
    public List<String> key() {
        return fixed.stream().map(first::text).toList();
    }

    public boolean includes(Point point) {
        return fixed.stream()
                .allMatch(each -> point.valuesOf(each)
                        .find(each)
                        .equals(first.valuesOf(each).find(each)));
    }

    /** Empty unless the points have a degree that does not grow with their size. */
    public OptionalInt degree() {
        boolean given = fixed.stream()
                .anyMatch(each -> each.axis() == Parameter.Axis.INVERSE_DEGREE
                        && first.graph().parameters().isSet(each));
        return given ? first.graph().degree() : OptionalInt.empty();
    }

    /** The value of a parameter; NaN unless it is a number that all the points have. */
    public double number(Parameter<?> parameter) {
        return fixed.contains(parameter) ? first.number(parameter) : Double.NaN;
    }
}
