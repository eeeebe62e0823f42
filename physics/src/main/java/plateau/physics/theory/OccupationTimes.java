package plateau.physics.theory;

import java.util.Arrays;

/**
 * The mean time Q(n) that the complete graph spends at each n before it dies, when it starts from a law P:
 *
 * <pre>
 * n·Q(n) = birth(n − 1)·Q(n − 1) + Σ[m ≥ n] P(m)
 * </pre>
 *
 * <p>The quasi-stationary law is the one with Q ∝ P, so repeating the map finds it. Laws span e^(±N), so they are
 * held as multiples x(n) of the law g(n) that balances births and deaths. The multiples stay moderate, and all sums
 * have positive terms only.
 */
final class OccupationTimes {
    private static final double CONVERGED = 1e-12;
    private static final double UNDERFLOW = -746;

    /** Each round halves the error at least. */
    private static final int MOST_ROUNDS = 200;

    private final int sites;

    /** ln g(n), with g(1) = 1. All arrays are indexed by n. */
    private final double[] logBalanced;

    /** ln G(1), where G(n) is the largest g(m) with m ≥ n. */
    private final double logLargest;

    /** g(n)/G(n). */
    private final double[] share;

    /** G(n + 1)/G(n). */
    private final double[] carry;

    /** G(n)/(n·g(n)·G(1)). */
    private final double[] gain;

    OccupationTimes(CompleteGraphChain graph) {
        sites = graph.sites();
        logBalanced = new double[sites + 1];
        for (int n = 2; n <= sites; n++) {
            double ratio = Math.max(graph.birthRate(n - 1) / n, Double.MIN_NORMAL);
            logBalanced[n] = logBalanced[n - 1] + StrictMath.log(ratio);
        }
        logLargest = Arrays.stream(logBalanced).max().orElseThrow();
        share = new double[sites + 1];
        carry = new double[sites + 1];
        gain = new double[sites + 1];
        double logAbove = Double.NEGATIVE_INFINITY;
        for (int n = sites; n >= 1; n--) {
            double logHere = Math.max(logAbove, logBalanced[n]);
            share[n] = exp(logBalanced[n] - logHere);
            carry[n] = exp(logAbove - logHere);
            gain[n] = exp(logHere - logBalanced[n] - logLargest) / n;
            logAbove = logHere;
        }
    }

    /** The chain is reversible, so the lifetime from n is Q(n)/g(n) for the start P = g. */
    double logLifetime(int particles) {
        double[] times = new double[sites + 1];
        occupy(ones(), times);
        return logLargest + StrictMath.log(times[particles]);
    }

    /** The logarithm of the quasi-stationary law, up to a constant. */
    double[] logQuasiStationary() {
        double[] multiples = ones();
        double[] times = new double[sites + 1];
        double change = 1;
        for (int round = 0; round < MOST_ROUNDS && change > CONVERGED; round++) {
            occupy(multiples, times);
            change = rescale(times, multiples);
        }
        multiples[0] = Double.NEGATIVE_INFINITY;
        for (int n = 1; n <= sites; n++) {
            multiples[n] = logBalanced[n] + StrictMath.log(multiples[n]);
        }
        return multiples;
    }

    /** Sets the times to Q/(g·G(1)) for the start P = g·multiples. */
    private void occupy(double[] multiples, double[] times) {
        double tail = 0;
        for (int n = sites; n >= 1; n--) {
            tail = multiples[n] * share[n] + tail * carry[n];
            times[n] = tail * gain[n];
        }
        for (int n = 2; n <= sites; n++) {
            times[n] += times[n - 1];
        }
    }

    /** Makes the times the next multiples, and returns the largest relative change. */
    private double rescale(double[] times, double[] multiples) {
        double scale = 1 / times[1];
        double change = 0;
        for (int n = 1; n <= sites; n++) {
            double next = times[n] * scale;
            double difference = Math.abs(next - multiples[n]);
            if (difference > change * next) {
                change = difference / next;
            }
            multiples[n] = next;
        }
        return change;
    }

    /** On a large graph nearly every factor is exactly 1 or 0, and needs no costly call. */
    private static double exp(double exponent) {
        if (exponent == 0) {
            return 1;
        }
        return exponent < UNDERFLOW ? 0 : StrictMath.exp(exponent);
    }

    private double[] ones() {
        double[] ones = new double[sites + 1];
        Arrays.fill(ones, 1);
        return ones;
    }
}
