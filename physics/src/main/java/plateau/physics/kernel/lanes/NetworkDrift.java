package plateau.physics.kernel.lanes;

import java.util.Arrays;
import plateau.physics.kernel.rates.IncomingRates;

/**
 * The rates at which two weighted particle numbers Σ w·s rise and fall in the lanes. Rise and fall are equal on average in the
 * stationary state, whatever the weights, so their difference is a control variate.
 *
 * <p>The best weight of a site is the effect that a particle there has on all later ones. With x the rate at which a site is
 * filled in mean field, and ρ = x/(μ + x), that effect solves w_j = (1 + Σ_i w_i (1 − ρ_i) r_ij)/(μ_j + x_j). The second number has
 * the weights 1/(μ + x), the particle's own share, so that a fit can mend what mean field gets wrong.
 */
public final class NetworkDrift {
    private static final int ITERATIONS = 20;

    private final IncomingRates rates;
    private final double[] own;
    private final double[] effect;

    /** The sums over all copies, for each control. */
    public record Sample(double effectRise, double effectFall, double ownRise, double ownFall) {}

    public NetworkDrift(IncomingRates rates) {
        this.rates = rates;
        own = new double[rates.sites()];
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            for (int site = 0; site < own.length; site++) {
                double filling = rates.field();
                for (int edge = rates.first(site); edge < rates.first(site + 1); edge++) {
                    filling += rates.rate(edge) * (1 - rates.death(rates.source(edge)) * own[rates.source(edge)]);
                }
                own[site] = 1 / (rates.death(site) + filling);
            }
        }
        effect = own.clone();
        double[] offspring = new double[own.length];
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            Arrays.fill(offspring, 0);
            for (int site = 0; site < own.length; site++) {
                for (int edge = rates.first(site); edge < rates.first(site + 1); edge++) {
                    offspring[rates.source(edge)] += effect[site] * own[site] * rates.death(site) * rates.rate(edge);
                }
            }
            Arrays.setAll(effect, site -> (1 + offspring[site]) * own[site]);
        }
    }

    public Sample sample(Lanes lanes) {
        long[] state = lanes.state();
        int words = lanes.words();
        double effectRise = 0;
        double effectFall = 0;
        double ownRise = 0;
        double ownFall = 0;
        for (int site = 0; site < own.length; site++) {
            double births = words == Lanes.WIDE ? wideBirths(state, site) : births(state, site, words);
            int occupied = lanes.occupancy(site);
            births += rates.field() * (lanes.copies() - occupied);
            double deaths = rates.death(site) * occupied;
            effectRise += effect[site] * births;
            effectFall += effect[site] * deaths;
            ownRise += own[site] * births;
            ownFall += own[site] * deaths;
        }
        return new Sample(effectRise, effectFall, ownRise, ownFall);
    }

    private double wideBirths(long[] state, int site) {
        int i = site * Lanes.WIDE;
        long first = ~state[i];
        long second = ~state[i + 1];
        long third = ~state[i + 2];
        long fourth = ~state[i + 3];
        double births = 0;
        for (int edge = rates.first(site); edge < rates.first(site + 1); edge++) {
            int j = rates.source(edge) * Lanes.WIDE;
            births += rates.rate(edge)
                    * (Long.bitCount(first & state[j])
                            + Long.bitCount(fourth & state[j + 3])
                            + Long.bitCount(second & state[j + 1])
                            + Long.bitCount(third & state[j + 2]));
        }
        return births;
    }

    private double births(long[] state, int site, int words) {
        double births = 0;
        for (int edge = rates.first(site); edge < rates.first(site + 1); edge++) {
            for (int word = 0; word < words; word++) {
                births += rates.rate(edge)
                        * Long.bitCount(~state[site * words + word] & state[rates.source(edge) * words + word]);
            }
        }
        return births;
    }
}
