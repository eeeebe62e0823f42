package plateau.physics.kernel.restart;

import static plateau.physics.kernel.restart.GenerationMatrix.sum;

import java.util.Arrays;
import java.util.stream.IntStream;
import plateau.physics.kernel.rates.IncomingRates;

/**
 * The growth of a few particles in mean field, among some of the sites of a graph. Edges count in both directions, so that
 * particles gather where they multiply and not at the end of a one-way path.
 */
final class MeanFieldGrowth {
    /** The site at each place. */
    private final int[] sites;

    private final IncomingRates rates;

    /** The place of each site of the graph, or −1. */
    private final int[] places;

    private MeanFieldGrowth(IncomingRates rates, int[] sites) {
        this.rates = rates;
        this.sites = sites;
        places = new int[rates.sites()];
        Arrays.fill(places, -1);
        for (int place = 0; place < sites.length; place++) {
            places[sites[place]] = place;
        }
    }

    static MeanFieldGrowth of(IncomingRates rates) {
        return new MeanFieldGrowth(rates, IntStream.range(0, rates.sites()).toArray());
    }

    MeanFieldGrowth restrictedTo(int[] kept) {
        return new MeanFieldGrowth(rates, IntStream.of(kept).map(this::site).toArray());
    }

    int size() {
        return sites.length;
    }

    int site(int place) {
        return sites[place];
    }

    /** Whether particles last longer anywhere than on the worst site of the graph alone. */
    boolean favoursSomeSite() {
        double worst = IntStream.range(0, rates.sites())
                .mapToDouble(rates::death)
                .max()
                .orElseThrow();
        return sum(births(even())) > 0 || IntStream.of(sites).anyMatch(site -> rates.death(site) < worst);
    }

    double[] fromEverySite(int steps) {
        return after(even(), steps);
    }

    double[] from(int place, int steps) {
        double[] shares = new double[size()];
        shares[place] = 1;
        return after(shares, steps);
    }

    private double[] even() {
        double[] shares = new double[size()];
        Arrays.fill(shares, 1.0 / size());
        return shares;
    }

    /** The share of the particles at each place. Each step keeps some parents beside their offspring, so that a star does not oscillate. */
    private double[] after(double[] shares, int steps) {
        for (int step = 0; step < steps; step++) {
            double[] next = births(shares);
            double kept = sum(next) > 0 ? sum(next) / 2 : 1;
            Arrays.setAll(next, place -> (next[place] + kept * shares[place]) / (kept + rates.death(sites[place])));
            double all = sum(next);
            Arrays.setAll(shares, place -> next[place] / all);
        }
        return shares;
    }

    private double[] births(double[] shares) {
        double[] births = new double[size()];
        for (int place = 0; place < sites.length; place++) {
            for (int edge = rates.first(sites[place]); edge < rates.first(sites[place] + 1); edge++) {
                int source = places[rates.source(edge)];
                if (source >= 0) {
                    births[place] += rates.rate(edge) * shares[source];
                    births[source] += rates.rate(edge) * shares[place];
                }
            }
        }
        return births;
    }
}
