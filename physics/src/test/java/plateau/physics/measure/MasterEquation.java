package plateau.physics.measure;

import java.util.function.IntToDoubleFunction;
import plateau.physics.graph.Network;
import plateau.physics.plan.Rate;

/** The contact process on a small network, solved over all 2^N configurations. */
final class MasterEquation {
    private final int sites;

    /** The rate at which each site changes in each configuration. */
    private final double[][] flips;

    /** No configuration is left faster than this. */
    private final double pace;

    MasterEquation(Network network, double lambda, Rate rate) {
        sites = network.sites();
        flips = new double[1 << sites][sites];
        for (int state = 0; state < flips.length; state++) {
            for (int site = 0; site < sites; site++) {
                if ((state >> site & 1) == 1) {
                    flips[state][site] = 1;
                    for (int direction = 0; direction < network.degree(site); direction++) {
                        int other = network.neighbour(site, direction);
                        double birth = rate == Rate.PER_EDGE ? lambda : lambda / network.degree(site);
                        flips[state][other] += (state >> other & 1) == 0 ? birth : 0;
                    }
                }
            }
        }
        pace = sites + 2 * lambda * (double) network.edges();
    }

    private double[] full() {
        double[] law = new double[flips.length];
        law[flips.length - 1] = 1;
        return law;
    }

    /** One step of the chain that steps at rate {@link #pace}; the dead are dropped. */
    private double[] step(double[] law) {
        double[] next = law.clone();
        for (int state = 1; state < law.length; state++) {
            for (int site = 0; site < sites; site++) {
                double flow = law[state] * flips[state][site] / pace;
                next[state] -= flow;
                next[state ^ 1 << site] += flow;
            }
        }
        next[0] = 0;
        return next;
    }

    private static double sum(double[] law, IntToDoubleFunction ofParticles) {
        double sum = 0;
        for (int state = 1; state < law.length; state++) {
            sum += law[state] * ofParticles.applyAsDouble(Integer.bitCount(state));
        }
        return sum;
    }

    /** The quasi-stationary density and −ln P(1), and the mean lifetime from the full state. */
    record Solution(double density, double logLifetime, double lifetime) {}

    /** After a time of 100 only the slowest mode is left, so the rest of the lifetime is a geometric series. */
    Solution solve() {
        double[] law = full();
        double lifetime = 0;
        for (int steps = 0; steps < 100 * pace; steps++) {
            lifetime += sum(law, n -> 1) / pace;
            law = step(law);
        }
        double alive = sum(law, n -> 1);
        double deathRate = sum(law, n -> n == 1 ? 1 : 0) / alive;
        return new Solution(sum(law, n -> n) / alive / sites, -Math.log(deathRate), lifetime + alive / deathRate);
    }

    /** The density at a time, from the full state: a Poisson mixture over the number of steps. */
    double densityAt(double time) {
        double[] law = full();
        double chance = Math.exp(-pace * time);
        double density = 0;
        for (int steps = 0; steps < 3 * pace * time + 30; steps++) {
            density += chance * sum(law, n -> n) / sites;
            chance *= pace * time / (steps + 1);
            law = step(law);
        }
        return density;
    }
}
