package plateau.physics.theory.network;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import plateau.physics.graph.Components;
import plateau.physics.graph.Network;

/**
 * The threshold and the density of a network, with any weights and directions. B(i, j) is the rate at λ = 1 at which
 * a particle on j fills i. Thresholds are worked out once, and are infinite where the method finds none.
 * Calls take turns, so that many need no more memory than one.
 */
public final class NetworkTheory {
    private final Network network;
    private final boolean perSite;

    /** Whether the sites differ in more than their edges, so that B is not symmetric even without directions. */
    private final boolean scaled;

    private final SparseMatrix rates;
    private final Map<NetworkMethod, Solution> thresholds = new EnumMap<>(NetworkMethod.class);

    /** @param perSite whether a site shares λ among its edges, rather than having λ times the weight on each */
    public NetworkTheory(Network network, boolean perSite) {
        this(network, perSite, site -> 1);
    }

    /**
     * The same where each site's λ has a factor. A site's own density depends only on the rates that fill it over the rate at which
     * it empties, so B is divided by the network's rates of death. That does not hold for the method of pairs.
     */
    public NetworkTheory(Network network, boolean perSite, IntToDoubleFunction birthFactor) {
        this.network = network;
        this.perSite = perSite;
        scaled = network.hasDeathRates()
                || IntStream.range(0, network.sites()).anyMatch(site -> birthFactor.applyAsDouble(site) != 1);
        SparseMatrix weights = SparseMatrix.incomingWeights(network);
        double[] strengths = weights.columnSums();
        rates = perSite || scaled
                ? weights.map((site, source, weight) -> weight
                        * birthFactor.applyAsDouble(source)
                        / (perSite ? strengths[source] : 1)
                        / network.deathRate(site))
                : weights;
    }

    public synchronized Solution threshold(NetworkMethod method) {
        Solution known = thresholds.get(method);
        if (known == null) {
            known = network.edges() == 0
                    ? Solution.exact(Double.POSITIVE_INFINITY)
                    : switch (method) {
                        case DEGREE -> byDegree();
                        case SPECTRAL -> spectral();
                        case PAIR -> byPairs();
                    };
            thresholds.put(method, known);
        }
        return known;
    }

    /** The spectral density: an upper bound on the density of the process that starts full, at long times. */
    public synchronized Solution density(double lambda) {
        Solution threshold = threshold(NetworkMethod.SPECTRAL);
        // Within the error of a converged threshold the density is too small to show, and would take longest to find.
        double inactive = threshold.value() - (threshold.isConverged() ? 0 : threshold.error());
        return lambda <= inactive ? Solution.exact(0) : SpectralDensity.of(rates, lambda, new double[rates.size()]);
    }

    /** The same where each empty site also fills by itself, at a rate of its own. */
    public synchronized Solution density(double lambda, double[] fields) {
        return SpectralDensity.of(rates, lambda, fields);
    }

    /** Σ out / Σ in·out, from the sums of each site's incoming and outgoing rates. Per edge this is ⟨k⟩/⟨k²⟩. */
    private Solution byDegree() {
        double[] outgoing = rates.columnSums();
        Vectors.scale(outgoing, 1 / (Vectors.mean(outgoing) * outgoing.length));
        return Solution.exact(1 / Vectors.dot(rates.rowSums(), outgoing));
    }

    /** 1 over the largest eigenvalue of B. Per site and without directions, that is 1: each column adds up to it. */
    private Solution spectral() {
        if (perSite && !scaled && !network.isDirected()) {
            return Solution.exact(1);
        }
        Solution largest = network.isDirected()
                ? PerronRoot.of(rates, Components.strong(network))
                : Lanczos.largestEigenvalue(scaled ? symmetric() : rates);
        return largest.value() == 0
                ? Solution.exact(Double.POSITIVE_INFINITY)
                : new Solution(1 / largest.value(), largest.error() / largest.value() / largest.value());
    }

    /** Scaling the rows and columns of a symmetric matrix gives one with the eigenvalues of √(B(i, j)·B(j, i)). */
    private SparseMatrix symmetric() {
        return rates.combine(rates.mirrored(), (there, back) -> Math.sqrt(there * back));
    }

    /** It is never below the spectral threshold. */
    private Solution byPairs() {
        Solution spectral = threshold(NetworkMethod.SPECTRAL);
        if (Double.isInfinite(spectral.value())) {
            return Solution.exact(Double.POSITIVE_INFINITY);
        }
        return new PairThreshold(network, rates, perSite || scaled).above(spectral.value());
    }
}
