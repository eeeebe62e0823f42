package plateau.physics.survey;

import java.util.Arrays;
import plateau.physics.graph.Components;
import plateau.physics.kernel.rates.IncomingRates;
import plateau.physics.kernel.rates.SiteRates;

/**
 * Three cheap numbers that the results on a graph follow closely. They come from the rates alone, so they see whatever was
 * drawn: edges, hubs, absent sites or weak ones.
 *
 * @param particles the particles of mean field, which densities follow
 * @param barrier Σ −ln(1 − ρ) − ρ over the strongest connected part. In mean field it is the logarithm of the lifetime.
 * @param growth the square of the factor by which a generation of particles outnumbers the last, if no site is ever full.
 *     It follows the largest hub or the densest region.
 */
record GraphTraits(double particles, double barrier, double growth) {
    // So few rounds still tell graphs apart below the threshold of mean field, where more would leave no particle.
    private static final int ROUNDS = 6;
    private static final int GENERATIONS = 4;

    static GraphTraits of(SiteRates graph) {
        IncomingRates rates = new IncomingRates(graph);
        Components parts = Components.weak(graph.graph().bonds());
        double[] densities = ones(rates.sites());
        for (int round = 0; round < ROUNDS; round++) {
            double[] births = births(rates, densities);
            Arrays.setAll(densities, site -> births[site] / (1 + births[site]));
        }
        double[] barriers = new double[parts.count()];
        double particles = 0;
        for (int site = 0; site < densities.length; site++) {
            barriers[parts.of(site)] -= StrictMath.log1p(-Math.min(densities[site], 1 - 1e-15)) + densities[site];
            particles += densities[site];
        }
        return new GraphTraits(particles, Arrays.stream(barriers).max().orElse(0), growth(rates));
    }

    private static double growth(IncomingRates rates) {
        double[] generation = ones(rates.sites());
        for (int round = 0; round < GENERATIONS; round++) {
            generation = births(rates, generation);
        }
        return StrictMath.pow(Arrays.stream(generation).map(each -> each * each).sum(), 1.0 / GENERATIONS);
    }

    /** The births onto each site during the life of a particle there. */
    private static double[] births(IncomingRates rates, double[] particles) {
        double[] births = new double[particles.length];
        for (int site = 0; site < births.length; site++) {
            double sum = 0;
            for (int edge = rates.first(site); edge < rates.first(site + 1); edge++) {
                sum += rates.rate(edge) * particles[rates.source(edge)];
            }
            births[site] = sum / rates.death(site);
        }
        return births;
    }

    private static double[] ones(int sites) {
        double[] ones = new double[sites];
        Arrays.fill(ones, 1);
        return ones;
    }
}
