package plateau.physics.comparison;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import plateau.physics.graph.DrawnGraph;
import plateau.physics.graph.Network;
import plateau.physics.kernel.rates.IncomingRates;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Point;
import plateau.physics.plan.Rate;
import plateau.physics.theory.network.NetworkMethod;
import plateau.physics.theory.network.NetworkTheory;
import plateau.physics.theory.network.Solution;

/**
 * The theory of one irregular graph as it was drawn.
 *
 * @param ratePerLambda the rate that the theory calls λ, when the point's λ is 1
 */
record DrawnTheory(NetworkTheory theory, double ratePerLambda, SiteRates sites) {
    static DrawnTheory of(Point point, DrawnGraph drawn) {
        SiteRates sites = new SiteRates(drawn, new Rates(1, point.graph().rate(), 0, List.of()));
        if (drawn.hasBirthFactors() || sites.hasDeathRates()) {
            return new DrawnTheory(new NetworkTheory(withRatesAsWeights(new IncomingRates(sites)), false), 1, sites);
        }
        Network bonds = drawn.graph().bonds();
        // Each bond of a lattice has the rate λ/z, however many are missing.
        return point.graph()
                .lattice()
                .map(lattice -> new DrawnTheory(new NetworkTheory(bonds, false), 1.0 / lattice.degree(), sites))
                .orElseGet(() ->
                        new DrawnTheory(new NetworkTheory(bonds, point.graph().rate() == Rate.PER_SITE), 1, sites));
    }

    /** A site's own density depends only on the rates that fill it over the rate at which it empties. */
    private static Network withRatesAsWeights(IncomingRates rates) {
        IntStream.Builder ends = IntStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (int site = 0; site < rates.sites(); site++) {
            for (int edge = rates.first(site); edge < rates.first(site + 1); edge++) {
                if (rates.rate(edge) > 0) {
                    ends.add(rates.source(edge)).add(site);
                    weights.add(rates.rate(edge) / rates.death(site));
                }
            }
        }
        double[] all = weights.build().toArray();
        return Network.fromEdges(rates.sites(), ends.build().toArray(), all.length, all, true);
    }

    /** That of a pair of sites does not, so the method of pairs needs equal rates of death. */
    static boolean holds(NetworkMethod method, GraphSpec graph) {
        return method != NetworkMethod.PAIR || graph.deathRates().areAllOne();
    }

    double threshold(NetworkMethod method) {
        return value(theory.threshold(method)) / ratePerLambda;
    }

    /** Per site of the whole graph. */
    double density(Rates rates) {
        double lambda = rates.lambda() * ratePerLambda;
        double[] fields = new double[sites.graph().sites()];
        Arrays.setAll(fields, site -> rates.field() / sites.death(site));
        double share = (double) fields.length / sites.drawn().places();
        return share * value(rates.isAbsorbing() ? theory.density(lambda) : theory.density(lambda, fields));
    }

    private static double value(Solution solution) {
        return solution.isConverged() ? solution.value() : Double.NaN;
    }
}
