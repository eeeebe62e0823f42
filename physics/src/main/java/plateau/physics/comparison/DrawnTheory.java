package plateau.physics.comparison;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import plateau.physics.graph.DrawnGraph;
import plateau.physics.graph.Lattice;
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
        // Each bond of a lattice has the rate λ/z, however many are missing.
        Optional<Lattice> lattice = point.graph().lattice();
        boolean perSite = lattice.isEmpty() && point.graph().rate() == Rate.PER_SITE;
        NetworkTheory theory = new NetworkTheory(drawn.graph().bonds(), perSite, drawn::birthFactor);
        return new DrawnTheory(theory, 1.0 / lattice.map(Lattice::degree).orElse(1), sites);
    }

    /** The method of pairs needs equal rates of death. */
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
