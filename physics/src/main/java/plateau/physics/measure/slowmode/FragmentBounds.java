package plateau.physics.measure.slowmode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import plateau.physics.graph.Components;
import plateau.physics.kernel.rates.IncomingRates;

/**
 * Bounds on the components of a graph other than the largest. With n particles, a component of m sites gains one no faster than its n
 * most fertile sites give birth, nor than its m − n most exposed sites are filled, and loses one no slower than its n most durable
 * sites empty. The birth–death chain with those rates lives at least as long as it does.
 */
record FragmentBounds(IncomingRates rates, Components parts) {
    private static final int ITERATIONS = 12;

    /** Longer than any run, and small enough to be tallied. */
    private static final double FOR_EVER = 1e100;

    int mostSites() {
        int largest = parts.largest();
        return IntStream.range(0, parts.count())
                .filter(part -> part != largest)
                .map(parts::size)
                .max()
                .orElse(0);
    }

    double longestLifetime() {
        int largest = parts.largest();
        double[] births = new double[rates.sites()];
        double[] fillings = new double[rates.sites()];
        Map<Integer, List<Integer>> fragments = new HashMap<>();
        for (int site = 0; site < rates.sites(); site++) {
            if (parts.of(site) == largest) {
                continue;
            }
            fragments.computeIfAbsent(parts.of(site), part -> new ArrayList<>()).add(site);
            for (int edge = rates.first(site); edge < rates.first(site + 1); edge++) {
                double inside = parts.of(rates.source(edge)) == parts.of(site) ? rates.rate(edge) : 0;
                births[rates.source(edge)] += inside;
                fillings[site] += inside;
            }
        }
        return fragments.values().stream()
                .mapToDouble(sites -> lifetime(
                        sumsOfLeast(sites, site -> -births[site]),
                        sumsOfLeast(sites, site -> -fillings[site]),
                        sumsOfLeast(sites, rates::death)))
                .max()
                .orElse(0);
    }

    /** For each n, the size of the sum of the n least values. */
    private static double[] sumsOfLeast(List<Integer> sites, IntToDoubleFunction ofSite) {
        double[] values =
                sites.stream().mapToDouble(ofSite::applyAsDouble).sorted().toArray();
        double[] sums = new double[values.length + 1];
        for (int count = 1; count < sums.length; count++) {
            sums[count] = sums[count - 1] + Math.abs(values[count - 1]);
        }
        return sums;
    }

    /** The greatest ratio of an iterate of the mean time to extinction to the one before bounds the eigenvalue (Collatz and Wielandt). */
    private static double lifetime(double[] births, double[] fillings, double[] deaths) {
        int sites = deaths.length - 1;
        double[] last = new double[sites + 1];
        Arrays.fill(last, 1);
        double bound = 0;
        for (int iteration = 0; iteration < ITERATIONS && bound < FOR_EVER; iteration++) {
            double[] next = new double[sites + 2];
            for (int n = sites; n > 0; n--) {
                next[n] = Math.min(
                        FOR_EVER, (last[n] + Math.min(births[n], fillings[sites - n]) * next[n + 1]) / deaths[n]);
            }
            bound = 0;
            for (int n = 1; n <= sites; n++) {
                next[n] += next[n - 1];
                bound = Math.max(bound, next[n] / last[n]);
                last[n] = next[n] / next[1];
            }
        }
        return Math.min(bound, FOR_EVER);
    }
}
