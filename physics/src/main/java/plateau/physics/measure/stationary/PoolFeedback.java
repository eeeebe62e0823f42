package plateau.physics.measure.stationary;

import static plateau.physics.measure.ParticleLaw.SAMPLED;

import plateau.physics.kernel.restart.RestartPool;
import plateau.physics.measure.ParticleLaw;
import plateau.physics.stats.Sums;

/** How strongly the pool of restarts acts on a run of so many copies, with these sums, this law and so many deaths. */
public record PoolFeedback(Sums sums, double copies, ParticleLaw law, double deaths) {
    static final int FEWEST_DEATHS_TO_REWEIGHT = 200;

    /** That of the run as it was sampled. */
    public PoolFeedback(Sums sums, double copies) {
        this(sums, copies, SAMPLED, Lives.deaths(sums));
    }

    /** The time of all copies. */
    public double time() {
        return sums.ticks() * copies;
    }

    /** The mean time between two deaths of a copy; infinite if there was none. */
    public double lifetime() {
        return time() / deaths;
    }

    /** The share of a fluctuation in the pool that comes back in the law of the run. */
    public double share() {
        double deathsPerRelaxation = deaths / time() * relaxationTime();
        return deathsPerRelaxation / (1 + deathsPerRelaxation);
    }

    /** Var(n)/⟨n⟩: the time in which steps of ±1 at rate 2⟨n⟩ diffuse across the law. */
    private double relaxationTime() {
        return law.variance(sums) / law.mean(sums);
    }

    /** Whether the lives are to be reweighted. */
    public boolean callsForWeights() {
        return share() > 0.005 && deaths >= FEWEST_DEATHS_TO_REWEIGHT;
    }

    /** Whether the run has the {@link DriftControl} in every sample, and dies seldom enough for it. */
    public boolean allowsControls() {
        return LaneSampling.isControlled(sums) && share() < 1 / LaneSampling.SHORTEST_CONTROLLED_LIFE;
    }

    /** The likely shift of ⟨n⟩ without reweighting, if the pool remembers so much time of all copies. */
    public double bias(double memory) {
        double independent = memory / (1 + 2 * relaxationTime());
        return share() * relaxationTime() / Math.min(independent, RestartPool.capacity(law.mean(sums)));
    }
}
