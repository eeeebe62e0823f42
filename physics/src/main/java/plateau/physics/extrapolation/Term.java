package plateau.physics.extrapolation;

import java.util.Arrays;
import java.util.List;
import plateau.physics.plan.Point;

/** One correction to a limit: x^power, or x^power · ln(1/x). It vanishes with x, the inverse of the scale. */
record Term(double power, boolean logarithmic) {
    /** More than five terms would only amplify the noise of an asymptotic series. */
    static final List<Term> INTEGER_POWERS = powers(1, 2, 3, 4, 5);

    static final List<Term> WITH_LOGARITHM =
            List.of(new Term(1, false), new Term(1, true), new Term(2, false), new Term(3, false));

    static List<Term> powers(double... powers) {
        return Arrays.stream(powers).mapToObj(power -> new Term(power, false)).toList();
    }

    double at(double x) {
        return x == 0 ? 0 : StrictMath.pow(x, power) * (logarithmic ? -StrictMath.log(x) : 1);
    }

    /** Such as "1/n^2" or "ln(n)/n". */
    String name(String symbol) {
        String exponent = power == 1 ? "" : "^" + Point.decimal(Math.rint(1000 * power) / 1000);
        return (logarithmic ? "ln(" + symbol + ")" : "1") + "/" + symbol + exponent;
    }
}
