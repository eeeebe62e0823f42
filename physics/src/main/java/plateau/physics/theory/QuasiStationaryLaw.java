package plateau.physics.theory;

import java.util.Arrays;

/** The exact law of the number of particles on the complete graph, given survival. */
public final class QuasiStationaryLaw {
    private static final double NEGLIGIBLE = 1e-200;

    private final double[] logProbabilities;
    private final double mean;
    private final double spread;

    /** Takes over an array of logarithms, indexed by n, and normalises it. */
    QuasiStationaryLaw(double[] logWeights) {
        double largest = Arrays.stream(logWeights).max().orElseThrow();
        double total = 0;
        double runningMean = 0;
        double squares = 0;
        for (int n = 1; n < logWeights.length; n++) {
            double weight = StrictMath.exp(logWeights[n] - largest);
            if (weight > NEGLIGIBLE) {
                double deviation = n - runningMean;
                squares += weight * deviation * deviation * total / (total + weight);
                total += weight;
                runningMean += deviation * (weight / total);
            }
        }
        mean = runningMean;
        spread = squares / total;
        double logTotal = StrictMath.log(total);
        Arrays.setAll(logWeights, n -> logWeights[n] - largest - logTotal);
        logProbabilities = logWeights;
    }

    public int sites() {
        return logProbabilities.length - 1;
    }

    /** ln P(n). */
    public double logProbability(int particles) {
        return logProbabilities[particles];
    }

    /** ⟨n⟩/N. */
    public double density() {
        return mean / sites();
    }

    /** Var(n)/N. */
    public double variance() {
        return spread / sites();
    }

    /** ⟨n²⟩/⟨n⟩². */
    public double momentRatio() {
        return 1 + spread / (mean * mean);
    }

    /** −ln P(1): the last particle dies at rate 1, so P(1) is the rate of extinction. */
    public double logLifetime() {
        return 0 - logProbabilities[1];
    }
}
