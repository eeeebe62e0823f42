package plateau.physics.extrapolation;

import java.util.List;
import java.util.stream.IntStream;
import plateau.physics.plan.Point;

/** One correction to a limit: x^power, or x^power · ln(1/x). It vanishes with x, the inverse of the scale. */
record Term(double power, boolean logarithmic) {
    /** The most corrections that a fit may have. More would only amplify the noise of an asymptotic series. */
    static final int MOST = 5;

    /** The powers 1, 2, 3 and so on. */
    static final List<Term> INTEGER_POWERS = powers(1, 1);

    static Term power(double power) {
        return new Term(power, false);
    }

    static Term logarithm(double power) {
        return new Term(power, true);
    }

    static List<Term> powers(double first, double step) {
        return IntStream.range(0, MOST)
                .mapToObj(index -> power(first + index * step))
                .toList();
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
