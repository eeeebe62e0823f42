package plateau.physics.extrapolation;

import java.util.Arrays;
import java.util.List;
import plateau.physics.plan.Point;

/** One correction to a limit: x^power · ln(1/x)^logarithms. It vanishes with x, the inverse of the scale. */
record Term(double power, int logarithms) {
    /** More than five terms would only amplify the noise of an asymptotic series. */
    static final List<Term> INTEGER_POWERS = powers(1, 2, 3, 4, 5);

    static final List<Term> WITH_LOGARITHM = List.of(new Term(1, 0), new Term(1, 1), new Term(2, 0), new Term(3, 0));

    static List<Term> powers(double... powers) {
        return Arrays.stream(powers).mapToObj(power -> new Term(power, 0)).toList();
    }

    double at(double x) {
        return x == 0 ? 0 : StrictMath.pow(x, power) * StrictMath.pow(-StrictMath.log(x), logarithms);
    }

    /** Such as "1/n^2" or "ln(n)/n". */
    String name(String symbol) {
        String exponent = power == 1 ? "" : "^" + Point.decimal(Math.rint(1000 * power) / 1000);
        return (logarithms > 0 ? "ln(" + symbol + ")" : "1") + "/" + symbol + exponent;
    }
}
