package plateau.physics.exact;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The master equation of a tiny graph over all its configurations, each a word with a bit for each site. It knows nothing of the
 * code under test, and takes the rates as plain arrays.
 */
final class FullChain {
    private final int sites;
    private final double[][] births;
    private final double[] deaths;
    private final double[] fields;

    /** A particle on j fills i at the rate births[j][i]. */
    FullChain(double[][] births, double[] deaths, double[] fields) {
        sites = deaths.length;
        this.births = births;
        this.deaths = deaths;
        this.fields = fields;
    }

    /** The rate at which each site flips in each state, if all births are multiplied by a factor. */
    private double[][] flips(double factor) {
        double[][] flips = new double[1 << sites][sites];
        for (int state = 0; state < flips.length; state++) {
            for (int site = 0; site < sites; site++) {
                double filling = fields[site];
                for (int source = 0; source < sites; source++) {
                    filling += (state >> source & 1) * factor * births[source][site];
                }
                flips[state][site] = (state >> site & 1) == 1 ? deaths[site] : filling;
            }
        }
        return flips;
    }

    private static double bound(double[][] flips) {
        return 1
                + Stream.of(flips)
                        .mapToDouble(rates -> Arrays.stream(rates).sum())
                        .max()
                        .orElseThrow();
    }

    private double[] step(double[] law, double[][] flips, double bound) {
        double[] next = law.clone();
        for (int state = 0; state < law.length; state++) {
            for (int site = 0; site < sites; site++) {
                double flow = law[state] * flips[state][site] / bound;
                next[state] -= flow;
                next[state ^ 1 << site] += flow;
            }
        }
        return next;
    }

    /** The law after a time, as a Poisson mixture of steps. */
    double[] after(double time, double factor, double[] start) {
        double[][] flips = flips(factor);
        double bound = bound(flips);
        double[] sum = new double[start.length];
        double[] law = start;
        double logChance = -bound * time;
        for (int steps = 0; steps < 60 + 2 * bound * time; steps++) {
            for (int state = 0; state < sum.length; state++) {
                sum[state] += Math.exp(logChance) * law[state];
            }
            law = step(law, flips, bound);
            logChance += Math.log(bound * time / (steps + 1));
        }
        return sum;
    }

    /** The limit of the law from the full graph; without a field, given survival. */
    double[] stationary(double[] start) {
        double[][] flips = flips(1);
        double bound = bound(flips);
        boolean absorbing = Arrays.stream(fields).sum() == 0;
        double[] law = start;
        for (int steps = 0; steps < 1_000_000; steps++) {
            double[] next = step(law, flips, bound);
            next[0] = absorbing ? 0 : next[0];
            double total = Arrays.stream(next).sum();
            double change = 0;
            for (int state = 0; state < next.length; state++) {
                next[state] /= total;
                change += Math.abs(next[state] - law[state]);
            }
            law = next;
            if (change < 1e-10) {
                break;
            }
        }
        return law;
    }

    /** The rate at which a law flows into the empty state. */
    double deathRate(double[] law) {
        return IntStream.range(0, sites)
                .mapToDouble(site -> deaths[site] * law[1 << site])
                .sum();
    }

    /** The mean time until the graph is empty, by Gauss-Seidel sweeps. */
    double lifetime(double[] start) {
        double[][] flips = flips(1);
        double[] times = new double[start.length];
        for (double change = 1; change > 1e-9; ) {
            change = 0;
            for (int state = 1; state < times.length; state++) {
                double sum = 1;
                double rate = 0;
                for (int site = 0; site < sites; site++) {
                    sum += flips[state][site] * times[state ^ 1 << site];
                    rate += flips[state][site];
                }
                change = Math.max(change, Math.abs(sum / rate - times[state]));
                times[state] = sum / rate;
            }
        }
        return mean(start, state -> times[state]);
    }

    static double mean(double[] law, IntToDoubleFunction ofState) {
        return IntStream.range(0, law.length)
                .mapToDouble(state -> law[state] * ofState.applyAsDouble(state))
                .sum();
    }
}
