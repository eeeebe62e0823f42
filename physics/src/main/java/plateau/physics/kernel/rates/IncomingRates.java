package plateau.physics.kernel.rates;

import java.util.Arrays;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.plan.Rate;

/** The edges that lead to each site, with the rates at which they fill it. Those of site i are first(i) up to first(i + 1). */
public final class IncomingRates {
    private final SiteRates siteRates;
    private final int[] first;
    private final int[] sources;
    private final double[] rates;
    private final double[] totals;

    public IncomingRates(SiteRates siteRates) {
        this.siteRates = siteRates;
        FiniteGraph graph = siteRates.graph();
        int sites = graph.sites();
        first = new int[sites + 1];
        for (int site = 0; site < sites; site++) {
            for (int direction = 0; direction < graph.degree(site); direction++) {
                int target = graph.neighbour(site, direction);
                first[target] += target == site ? 0 : 1;
            }
        }
        Arrays.parallelPrefix(first, Integer::sum);
        sources = new int[first[sites]];
        rates = new double[sources.length];
        totals = new double[sites];
        for (int site = 0; site < sites; site++) {
            addEdgesFrom(graph, site);
        }
    }

    private void addEdgesFrom(FiniteGraph graph, int site) {
        double strength = graph.strength(site);
        for (int direction = 0; direction < graph.degree(site); direction++) {
            int target = graph.neighbour(site, direction);
            if (target != site) {
                double weight = graph.weight(site, direction);
                int edge = --first[target];
                sources[edge] = site;
                rates[edge] = siteRates.lambda(site)
                        * (siteRates.rates().spread() == Rate.PER_EDGE ? weight : weight / strength);
                totals[target] += rates[edge];
            }
        }
    }

    /** The rate of all deaths and births that the graph allows: that of the steps of the lanes. */
    public double stepRate() {
        double rate = 0;
        for (int site = 0; site < sites(); site++) {
            rate += death(site);
        }
        for (double total : totals) {
            rate += total;
        }
        return rate;
    }

    public double death(int site) {
        return siteRates.death(site);
    }

    public double field() {
        return siteRates.rates().field();
    }

    public int sites() {
        return totals.length;
    }

    public int first(int site) {
        return first[site];
    }

    public int source(int edge) {
        return sources[edge];
    }

    public double rate(int edge) {
        return rates[edge];
    }

    public double total(int site) {
        return totals[site];
    }
}
