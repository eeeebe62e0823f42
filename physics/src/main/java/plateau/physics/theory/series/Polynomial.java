package plateau.physics.theory.series;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/**
 * A polynomial in u with exact rational coefficients. They share one denominator, so that a product needs no greatest
 * common divisor, and the low powers that vanish are not stored.
 */
final class Polynomial {
    static final Polynomial ZERO = new Polynomial(0, new BigInteger[0], BigInteger.ONE);
    static final Polynomial ONE_MINUS_U =
            new Polynomial(0, new BigInteger[] {BigInteger.ONE, BigInteger.ONE.negate()}, BigInteger.ONE);

    private final int lowestPower;
    private final BigInteger[] numerators;
    private final BigInteger denominator;

    private Polynomial(int lowestPower, BigInteger[] numerators, BigInteger denominator) {
        this.lowestPower = lowestPower;
        this.numerators = numerators;
        this.denominator = denominator;
    }

    boolean isZero() {
        return numerators.length == 0;
    }

    /** The coefficients of u⁰, u¹ and so on. */
    List<BigFraction> coefficients() {
        return IntStream.range(-lowestPower, numerators.length)
                .mapToObj(i -> i < 0 ? BigFraction.ZERO : new BigFraction(numerators[i], denominator))
                .toList();
    }

    Polynomial times(Polynomial other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        BigInteger[] product = zeros(numerators.length + other.numerators.length - 1);
        for (int i = 0; i < numerators.length; i++) {
            for (int j = 0; j < other.numerators.length; j++) {
                product[i + j] = product[i + j].add(numerators[i].multiply(other.numerators[j]));
            }
        }
        return new Polynomial(lowestPower + other.lowestPower, product, denominator.multiply(other.denominator));
    }

    /** The quotient by 1 − u, which must leave no remainder. */
    Polynomial overOneMinusU() {
        BigInteger[] sums = numerators.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] = sums[i].add(sums[i - 1]);
        }
        if (sums[sums.length - 1].signum() != 0) {
            throw new IllegalStateException("the polynomial does not vanish at u = 1");
        }
        return new Polynomial(lowestPower, Arrays.copyOf(sums, sums.length - 1), denominator);
    }

    private static BigInteger[] zeros(int length) {
        BigInteger[] zeros = new BigInteger[length];
        Arrays.fill(zeros, BigInteger.ZERO);
        return zeros;
    }

    /** A running sum of whole multiples of polynomials. */
    static final class Sum {
        private BigInteger[] numerators = new BigInteger[0];
        private BigInteger denominator = BigInteger.ONE;

        void add(long multiple, Polynomial term) {
            if (term.isZero()) {
                return;
            }
            int length = numerators.length;
            if (length < term.lowestPower + term.numerators.length) {
                numerators = Arrays.copyOf(numerators, term.lowestPower + term.numerators.length);
                Arrays.fill(numerators, length, numerators.length, BigInteger.ZERO);
            }
            BigInteger factor = widenFor(term.denominator).multiply(BigInteger.valueOf(multiple));
            for (int i = 0; i < term.numerators.length; i++) {
                int power = term.lowestPower + i;
                numerators[power] = numerators[power].add(term.numerators[i].multiply(factor));
            }
        }

        /** Makes the denominator a multiple of another, and returns their ratio. */
        private BigInteger widenFor(BigInteger other) {
            BigInteger[] quotientAndRest = denominator.divideAndRemainder(other);
            if (quotientAndRest[1].signum() == 0) {
                return quotientAndRest[0];
            }
            BigInteger missing = other.divide(other.gcd(quotientAndRest[1]));
            Arrays.setAll(numerators, power -> numerators[power].multiply(missing));
            denominator = denominator.multiply(missing);
            return denominator.divide(other);
        }

        /** The sum, not necessarily in lowest terms. */
        Polynomial total() {
            int from = 0;
            int to = numerators.length;
            while (from < to && numerators[from].signum() == 0) {
                from++;
            }
            while (from < to && numerators[to - 1].signum() == 0) {
                to--;
            }
            return from == to ? ZERO : new Polynomial(from, Arrays.copyOfRange(numerators, from, to), denominator);
        }

        /** The sum divided by a positive number, in lowest terms. */
        Polynomial over(int divisor) {
            Polynomial total = total();
            BigInteger below = denominator.multiply(BigInteger.valueOf(divisor));
            BigInteger common = Arrays.stream(total.numerators).reduce(below, BigInteger::gcd);
            BigInteger[] reduced = new BigInteger[total.numerators.length];
            Arrays.setAll(reduced, i -> total.numerators[i].divide(common));
            return total.isZero() ? ZERO : new Polynomial(total.lowestPower, reduced, below.divide(common));
        }
    }
}
