package plateau.physics.theory;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The law of the number of particles on the complete graph, as it evolves in time.
 *
 * <p>It is solved by uniformisation: a Poisson number of steps of a chain that may also stand still. All terms are
 * positive, so small probabilities keep their digits. Once the law given survival is the quasi-stationary one, only
 * the survival probability still changes, and any later time costs nothing.
 */
public final class ChainEvolution {
    /** Keeps the Poisson weight of no step at all, e^(−steps), within the range of a double. */
    private static final double MOST_STEPS_IN_A_LEG = 600;

    private static final double SETTLED = 1e-9;

    /** How far above the dropped probabilities a probability must be to be trusted. */
    private static final double MARGIN = 1e15;

    private final int sites;
    private final double stepRate;
    private final double[] up;
    private final double[] down;
    private final double[] quasiStationary;
    private final double negligible;

    private double[] alive;
    private double logSurvival;
    private double extinction;
    private double time;
    private boolean settled;
    private long workLeft;

    /**
     * Starts from at least one particle.
     *
     * @param smallest the smallest probability, given survival, that must be right
     * @param work the most updates of one probability that may be spent
     */
    public ChainEvolution(CompleteGraphChain graph, int particles, double smallest, long work) {
        sites = graph.sites();
        stepRate = IntStream.rangeClosed(1, sites)
                .mapToDouble(n -> n + graph.birthRate(n))
                .max()
                .orElseThrow();
        up = new double[sites + 2];
        down = new double[sites + 2];
        quasiStationary = new double[sites + 2];
        QuasiStationaryLaw law = graph.quasiStationaryLaw();
        for (int n = 1; n <= sites; n++) {
            up[n] = graph.birthRate(n) / stepRate;
            down[n] = n / stepRate;
            quasiStationary[n] = StrictMath.exp(law.logProbability(n));
        }
        alive = new double[sites + 2];
        alive[particles] = 1;
        negligible = smallest / MARGIN;
        workLeft = work;
    }

    /** Moves on to a later time, or returns false if the work runs out first. */
    public boolean advanceTo(double end) {
        while (time < end && !settled) {
            if (workLeft < 0) {
                return false;
            }
            double next = Math.min(end, time + MOST_STEPS_IN_A_LEG / stepRate);
            evolve((next - time) * stepRate);
            time = next;
        }
        double decay = quasiStationary[1] * (end - time);
        extinction -= survival() * StrictMath.expm1(-decay);
        logSurvival -= decay;
        time = end;
        return true;
    }

    public double survival() {
        return StrictMath.exp(logSurvival);
    }

    /** ⟨n⟩/N over all runs, dead ones included. */
    public double density() {
        double mean = 0;
        for (int n = 1; n <= sites; n++) {
            mean += n * alive[n];
        }
        return survival() * mean / sites;
    }

    /** ln P(n), or NaN if it is below the smallest probability asked for. */
    public double logProbability(int particles) {
        double probability = particles == 0 ? Math.min(1, extinction) : alive[particles];
        if (probability < negligible * MARGIN) {
            return Double.NaN;
        }
        return StrictMath.log(probability) + (particles == 0 ? 0 : logSurvival);
    }

    private void evolve(double meanSteps) {
        Chain chain = new Chain();
        double[] mixture = new double[sites + 2];
        double weight = StrictMath.exp(-meanSteps);
        for (int steps = 1; steps <= meanSteps + 1 || weight > negligible; steps++) {
            chain.addTo(mixture, weight);
            chain.step();
            weight *= meanSteps / steps;
        }
        double surviving = Arrays.stream(mixture, 1, sites + 1).reduce(0, Double::sum);
        extinction += survival() * mixture[0];
        logSurvival += mixture[0] < 0.5 ? StrictMath.log1p(-mixture[0]) : StrictMath.log(surviving);
        Arrays.setAll(mixture, n -> n == 0 ? 0 : mixture[n] / surviving);
        alive = mixture;
        settled = IntStream.rangeClosed(1, sites).allMatch(this::isQuasiStationary);
        workLeft -= 10L * sites;
    }

    private boolean isQuasiStationary(int n) {
        return Math.abs(alive[n] - quasiStationary[n]) <= SETTLED * (quasiStationary[n] + negligible * MARGIN);
    }

    /** The law after a whole number of steps. It is zero outside the window from low to high. */
    private final class Chain {
        private double[] law = alive.clone();
        private double[] spare = new double[sites + 2];
        private double dead;
        private int low = 1;
        private int high = sites;

        void addTo(double[] mixture, double weight) {
            mixture[0] += weight * dead;
            for (int n = low; n <= high; n++) {
                mixture[n] += weight * law[n];
            }
        }

        void step() {
            low = Math.max(1, low - 1);
            high = Math.min(sites, high + 1);
            dead += down[1] * law[1];
            double[] before = law;
            double[] after = spare;
            for (int n = low; n <= high; n++) {
                double stay = Math.max(0, 1 - up[n] - down[n]);
                after[n] = up[n - 1] * before[n - 1] + stay * before[n] + down[n + 1] * before[n + 1];
            }
            law = after;
            spare = before;
            workLeft -= high - low + 10;
            narrow();
        }

        private void narrow() {
            while (low < high && law[low] < negligible) {
                drop(low++);
            }
            while (low < high && law[high] < negligible) {
                drop(high--);
            }
        }

        private void drop(int n) {
            law[n] = 0;
            spare[n] = 0;
        }
    }
}
