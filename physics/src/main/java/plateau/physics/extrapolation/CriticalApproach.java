package plateau.physics.extrapolation;

import java.util.function.DoubleUnaryOperator;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.LimitKind;
import plateau.physics.result.SweepResult.Entry;
import plateau.physics.theory.CriticalExponents;

/**
 * A way to approach the critical point, along which the stationary density vanishes as a power of a small x.
 *
 * @param varied the parameter that makes x small
 * @param distance what a figure has on its axis, for a value of that parameter
 * @param small x for a distance; the power law holds from 0 to 1 at most
 * @param correction the power of x in the leading correction to scaling
 * @param shift the power of 1/x with which an error of λc enters
 * @param definition x, for people
 */
record CriticalApproach(
        LimitKind kind,
        Parameter<Double> varied,
        DoubleUnaryOperator distance,
        DoubleUnaryOperator small,
        double correction,
        double shift,
        String definition,
        Estimate published) {

    /** In mean field the density is exactly x = 1 − λc/λ, so this x needs smaller corrections than λ − λc does. */
    static CriticalApproach byLambda(Point point) {
        double threshold = point.parameters().get(Parameter.LAMBDA_C);
        return new CriticalApproach(
                LimitKind.BETA,
                Parameter.LAMBDA,
                lambda -> lambda - threshold,
                distance -> distance / (distance + threshold),
                correction(point.graph()),
                1,
                "1 - " + Point.decimal(threshold) + "/lambda",
                CriticalExponents.assumedOn(point.graph()).beta());
    }

    /** The field h acts like a distance of h^(field/β) from the threshold. */
    static CriticalApproach byField(Point point) {
        CriticalExponents known = CriticalExponents.assumedOn(point.graph());
        double asDistance = known.field().value() / known.beta().value();
        return new CriticalApproach(
                LimitKind.FIELD_EXPONENT,
                Parameter.FIELD,
                field -> field,
                field -> field,
                asDistance * correction(point.graph()),
                asDistance,
                "field",
                known.field());
    }

    /** One dimension away from four, the leading correction is about the root of λ − λc. Elsewhere it is about linear. */
    private static double correction(GraphSpec graph) {
        return Math.abs(CriticalExponents.dimension(graph) - CriticalExponents.UPPER_DIMENSION) == 1 ? 0.5 : 1;
    }

    double distanceOf(Entry entry) {
        return distance.applyAsDouble(entry.point().number(varied));
    }

    double x(Entry entry) {
        return small.applyAsDouble(distanceOf(entry));
    }
}
