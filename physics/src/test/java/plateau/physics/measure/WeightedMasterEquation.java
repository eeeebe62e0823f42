package plateau.physics.measure;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import plateau.physics.plan.Rate;

/**
 * The contact process on a small weighted, directed network, solved over all 2^N configurations. It eliminates states without
 * a subtraction (Grassmann, Taksar and Heyman), so rates may span many powers of ten.
 */
final class WeightedMasterEquation {
    private static final int STEPS = 200;

    private final int sites;
    private final int states;

    /** The rate at which a particle on one site fills another. */
    private final double[][] births;

    /** Takes the matrix of the weights, from row to column. */
    WeightedMasterEquation(double[][] weights, double lambda, Rate rate) {
        sites = weights.length;
        states = 1 << sites;
        births = new double[sites][];
        for (int site = 0; site < sites; site++) {
            double share =
                    rate == Rate.PER_EDGE ? 1 : Arrays.stream(weights[site]).sum();
            births[site] = Arrays.stream(weights[site])
                    .map(weight -> weight == 0 ? 0 : lambda * weight / share)
                    .toArray();
        }
    }

    /** Gives the time that a law will spend in each state, if it also ends at a further rate. */
    private final class Resolvent {
        private final double[][] rates = new double[states][states];
        private final double[] leaving = new double[states];

        Resolvent(double furtherRate) {
            for (int state = 1; state < states; state++) {
                rates[state][0] = furtherRate;
                for (int site = 0; site < sites; site++) {
                    if ((state >> site & 1) == 1) {
                        rates[state][state ^ 1 << site] += 1;
                        for (int other = 0; other < sites; other++) {
                            rates[state][state | 1 << other] += births[site][other];
                        }
                    }
                }
            }
            for (int state = states - 1; state > 0; state--) {
                eliminate(state);
            }
        }

        private void eliminate(int state) {
            leaving[state] = Arrays.stream(rates[state], 0, state).sum();
            for (int from = 1; from < state; from++) {
                double passing = rates[from][state] / leaving[state];
                for (int to = 0; to < state && passing > 0; to++) {
                    rates[from][to] += passing * rates[state][to];
                }
            }
        }

        double[] times(double[] law) {
            double[] times = law.clone();
            for (int state = states - 1; state > 0; state--) {
                times[state] /= leaving[state];
                for (int to = 1; to < state; to++) {
                    times[to] += times[state] * rates[state][to];
                }
            }
            for (int from = 1; from < states; from++) {
                for (int state = from + 1; state < states; state++) {
                    times[state] += times[from] * rates[from][state] / leaving[state];
                }
            }
            return times;
        }
    }

    /** A law over the configurations that are not empty, each a word with a bit for each site. */
    @SuppressWarnings("ArrayRecordComponent")
    record Law(int sites, double[] chances) {
        double sum(IntToDoubleFunction ofState) {
            double sum = 0;
            for (int state = 1; state < chances.length; state++) {
                sum += chances[state] * ofState.applyAsDouble(state);
            }
            return sum;
        }

        double survival() {
            return sum(state -> 1);
        }

        double density() {
            return sum(Integer::bitCount) / sites;
        }

        double activity(int site) {
            return sum(state -> state >> site & 1);
        }

        double logLifetime() {
            return -Math.log(sum(state -> Integer.bitCount(state) == 1 ? 1 : 0));
        }

        Law times(double factor) {
            return new Law(
                    sites, Arrays.stream(chances).map(chance -> factor * chance).toArray());
        }
    }

    Law full() {
        double[] chances = new double[states];
        chances[states - 1] = 1;
        return new Law(sites, chances);
    }

    /** One particle on a random site. */
    Law seed() {
        double[] chances = new double[states];
        for (int site = 0; site < sites; site++) {
            chances[1 << site] = 1.0 / sites;
        }
        return new Law(sites, chances);
    }

    double lifetime() {
        return new Law(sites, new Resolvent(0).times(full().chances())).survival();
    }

    /** By inverse iteration. */
    Law quasiStationary() {
        Resolvent resolvent = new Resolvent(0);
        Law law = full();
        for (int step = 0; step < STEPS; step++) {
            law = new Law(sites, resolvent.times(law.chances()));
            law = law.times(1 / law.survival());
        }
        return law;
    }

    /** By implicit steps of two lengths, whose errors cancel to first order. */
    Law after(double time, Law start) {
        double[] coarse = stepped(time, start, STEPS).chances();
        double[] fine = stepped(time, start, 2 * STEPS).chances();
        double[] chances = new double[states];
        Arrays.setAll(chances, state -> 2 * fine[state] - coarse[state]);
        return new Law(sites, chances);
    }

    private Law stepped(double time, Law start, int steps) {
        Resolvent resolvent = new Resolvent(steps / time);
        Law law = start;
        for (int step = 0; step < steps; step++) {
            law = new Law(sites, resolvent.times(law.chances())).times(steps / time);
        }
        return law;
    }
}
