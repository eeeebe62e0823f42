package plateau.physics.measure.stationary;

import static plateau.physics.measure.ParticleLaw.SAMPLED;

import plateau.physics.kernel.restart.RestartPool;
import plateau.physics.stats.Sums;

/** How strongly the pool of restarts acts on a run of so many copies that has these sums. */
public record PoolFeedback(Sums sums, double copies) {
    static final int FEWEST_DEATHS_TO_REWEIGHT = 200;

    /** The share of a fluctuation in the pool that comes back in the law of the run. */
    public double share() {
        double deathsPerRelaxation = Lives.deaths(sums) / (sums.ticks() * copies) * relaxationTime();
        return deathsPerRelaxation / (1 + deathsPerRelaxation);
    }

    /** Var(n)/⟨n⟩: the time in which steps of ±1 at rate 2⟨n⟩ diffuse across the law. */
    private double relaxationTime() {
        return SAMPLED.variance(sums) / SAMPLED.mean(sums);
    }

    /** Whether the lives are to be reweighted. */
    public boolean callsForWeights() {
        return share() > 0.005 && Lives.deaths(sums) >= FEWEST_DEATHS_TO_REWEIGHT;
    }

    /** The likely shift of ⟨n⟩ without reweighting, if the pool remembers so much time of all copies. */
    public double bias(double memory) {
        double independent = memory / (1 + 2 * relaxationTime());
        return share() * relaxationTime() / Math.min(independent, RestartPool.capacity(SAMPLED.mean(sums)));
    }
}
