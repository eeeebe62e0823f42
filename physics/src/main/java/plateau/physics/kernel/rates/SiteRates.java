package plateau.physics.kernel.rates;

import plateau.physics.graph.DrawnGraph;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.Network;
import plateau.physics.random.RandomStream;

/** The {@link Rates} on one finite graph, where weak sites, lost edges and a network's own rates of death make sites differ. */
public record SiteRates(DrawnGraph drawn, Rates rates) {
    public FiniteGraph graph() {
        return drawn.graph();
    }

    /** The same sites at other rates. */
    public SiteRates with(Rates others) {
        return new SiteRates(drawn, others);
    }

    public double death(int site) {
        return graph() instanceof Network network ? network.deathRate(site) : 1;
    }

    public boolean hasDeathRates() {
        return graph() instanceof Network network && network.hasDeathRates();
    }

    /** Whether weights or rates of death call for a kernel that takes its rates from {@link EdgeRates}. */
    public boolean needsEdgeRates() {
        return graph() instanceof Network network && (network.isWeighted() || network.hasDeathRates());
    }

    /** The λ of the particle on a site. */
    public double lambda(int site) {
        return rates.lambda() * drawn.birthFactor(site);
    }

    /**
     * Whether a birth attempt that was drawn at the full λ counts on this site. Where all sites have the full λ, it draws no
     * random number.
     */
    public boolean lets(int site, RandomStream random) {
        return !drawn.hasBirthFactors() || random.uniform() < drawn.birthFactor(site);
    }
}
