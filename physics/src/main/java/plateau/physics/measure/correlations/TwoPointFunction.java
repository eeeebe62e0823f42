package plateau.physics.measure.correlations;

import java.util.Arrays;
import plateau.physics.graph.FiniteLattice;
import plateau.physics.measure.PartChances;
import plateau.physics.measure.ParticleLaw;
import plateau.physics.stats.Sums;

/**
 * The correlation ⟨s₀·s_r⟩ − ρ² and the structure factor, as functions of the sums.
 *
 * <p>Each is split in two: what n particles on random sites would give, and the excess over that. The first part comes from the
 * law of n, which has far more samples and is corrected for restarts. The excess adds up to zero over all sites in each sample,
 * so the correlations add up to the variance exactly.
 *
 * @param absorbing whether the process restarts, so that the law may differ from that of the samples
 * @param disordered whether the sites differ. The structure factor then leaves out their mean profile, as the variance does.
 */
record TwoPointFunction(
        FiniteLattice lattice, ParticleLaw law, PartChances parts, boolean absorbing, boolean disordered) {
    private double places() {
        return lattice.places();
    }

    /** At each distance from 0, in cells. */
    double[] correlations(Sums sums) {
        PairSums samples = new PairSums(sums, parts);
        double mean = law.mean(sums);
        double density = mean / places();
        double allPairs = places() * (places() - 1);
        double atRandom = (law.variance(sums) - mean * (1 - density)) / allPairs;
        double sampledAtRandom = (samples.squares() - samples.particles()) / allPairs;
        double scale = scale(sums, samples);
        double[] pairs = samples.pairs(Correlations.reach(lattice));
        Arrays.setAll(pairs, distance -> atRandom + scale * (pairs[distance] * perPair() - sampledAtRandom));
        pairs[0] = density * (1 - density);
        return pairs;
    }

    /** What one pair in one sample adds to ⟨s₀·s_r⟩. */
    double perPair() {
        return 1 / (places() * lattice.lattice().dimension());
    }

    /** At the wave number 0. */
    double variance(Sums sums) {
        return law.variance(sums) / places();
    }

    /** At the longest wave. */
    double structureFactor(Sums sums) {
        PairSums samples = new PairSums(sums, parts);
        double excess = samples.power()
                - (disordered ? samples.staticPower(lattice.lattice().dimension()) : 0)
                - powerAtRandom(samples.particles(), samples.squares());
        return (powerAtRandom(law.mean(sums), squares(sums)) + scale(sums, samples) * excess) / places();
    }

    private double powerAtRandom(double particles, double squares) {
        return (places() * particles - squares) / (places() - 1);
    }

    private double squares(Sums sums) {
        double mean = law.mean(sums);
        return law.variance(sums) + mean * mean;
    }

    /** Carries an excess over from the samples to the law. Like the excess, (n − 1)(N − n) vanishes for one particle and for N. */
    private double scale(Sums sums, PairSums samples) {
        double sampled = (places() + 1) * samples.particles() - samples.squares() - places();
        double wanted = (places() + 1) * law.mean(sums) - squares(sums) - places();
        return absorbing && sampled > 1e-9 * places() ? wanted / sampled : 1;
    }
}
