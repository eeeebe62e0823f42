package plateau.physics.exact;

import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.lambda;
import static plateau.physics.plan.Rate.PER_EDGE;
import static plateau.physics.plan.Rate.PER_SITE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import plateau.physics.Simulation;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.Rate;

/** A point on a graph that is hard to simulate and can be solved exactly, with the exact value of each observable. */
public record HardCase(String name, Point point, Map<String, Double> exact) {
    private static final double DECAY_TIME = 6;

    /** Longer lives are too slow for direct runs. */
    private static final double LONGEST_LIFETIME = 300;

    /** A graph, and values of λ below, near and above its threshold. */
    public record Family(String name, LumpedGraph graph, GraphSpec spec, Rate rate, List<Double> lambdas) {
        static Family of(String name, LumpedGraph graph, Rate rate, Double... lambdas) {
            return new Family(name, graph, Simulation.edges(graph.network(), rate), rate, List.of(lambdas));
        }

        /** A case for each λ at which the measure applies. */
        public List<HardCase> cases(String measure) {
            return lambdas.stream()
                    .flatMap(lambda -> at(measure, lambda).stream())
                    .toList();
        }

        private Optional<HardCase> at(String measure, double lambda) {
            LumpedChain chain = new LumpedChain(graph, lambda, rate);
            Map<String, Double> exact = switch (measure) {
                case "decay" -> inTime(chain.full(), "density", graph.sites());
                case "spreading" -> inTime(chain.seed(), "population", 1);
                case "lifetime" -> Map.of("lifetime", chain.lifetime());
                default -> stationary(chain.quasiStationary(), graph.sites());
            };
            Point point = switch (measure) {
                case "decay" -> cp(measure, spec, lambda(lambda).times(List.of(DECAY_TIME)));
                case "spreading" -> Simulation.spreading(spec, lambda, List.of(DECAY_TIME));
                default -> cp(measure, spec, lambda(lambda));
            };
            return Optional.of(new HardCase(name + " at " + lambda, point, exact))
                    .filter(each -> exact.getOrDefault("lifetime", 0.0) < LONGEST_LIFETIME);
        }

        private static Map<String, Double> inTime(LumpedChain.Law start, String mean, int unit) {
            LumpedChain.Law law = start.after(DECAY_TIME);
            return Map.of(mean, law.moment(1) / unit, "survival", law.moment(0));
        }
    }

    public static List<Family> families() {
        return List.of(
                Family.of("star of 30", LumpedGraph.stars(0, 30), PER_EDGE, 0.05, 0.3, 0.7),
                Family.of("star of 30, per site", LumpedGraph.stars(0, 30), PER_SITE, 0.5, 2.0, 6.0),
                Family.of("star of 40 with a chain", LumpedGraph.starWithChain(40, 5), PER_EDGE, 0.1, 0.25, 0.5),
                Family.of("stars of 24 and 16, joined", LumpedGraph.stars(0, 24, 16), PER_EDGE, 0.1, 0.3, 0.6),
                Family.of("stars of 24 and 16, 3 apart", LumpedGraph.stars(3, 24, 16), PER_EDGE, 0.1, 0.35, 0.7),
                Family.of("cliques of 12 and 10, 2 apart", LumpedGraph.cliques(12, 10, 2), PER_EDGE, 0.05, 0.15, 0.3),
                Family.of("cliques of 16 and 12, 3 apart", LumpedGraph.cliques(16, 12, 3), PER_EDGE, 0.07, 0.15, 0.25),
                Family.of("bipartite 4 by 40", LumpedGraph.bipartite(4, 40), PER_EDGE, 0.03, 0.1, 0.25),
                Family.of("bipartite 10 by 30, per site", LumpedGraph.bipartite(10, 30), PER_SITE, 0.6, 1.2, 2.2),
                Family.of("ring of 10, as edges", LumpedGraph.ring(10), PER_SITE, 1.5, 3.3, 6.0),
                new Family(
                        "ring of 10", LumpedGraph.ring(10), Hypercubic.torus(1, 10), PER_SITE, List.of(1.5, 3.3, 6.0)));
    }

    /**
     * Graphs too large to lump, whose quasi-stationary state sits on their first star. A chain's sixth site changes it by
     * about λ^6 of a particle, so a star with five of them stands in.
     */
    public static List<HardCase> localised() {
        return List.of(
                localised("star of 200, chain of 2000", LumpedGraph.starWithChain(200, 2000), 200, 0.2),
                localised("star of 200, chain of 2000", LumpedGraph.starWithChain(200, 2000), 200, 0.08),
                localised("stars of 200 and 150", LumpedGraph.stars(300, 200, 150), 200, 0.2),
                localised("stars of 200, 170, 140 and 100", LumpedGraph.stars(300, 200, 170, 140, 100), 200, 0.2),
                localised("stars of 200, 120 and 120", LumpedGraph.stars(300, 200, 120, 120), 200, 0.12));
    }

    public static HardCase localised(String name, LumpedGraph graph, int leaves, double lambda) {
        LumpedChain.Law law = new LumpedChain(LumpedGraph.starWithChain(leaves, 5), lambda, PER_EDGE).quasiStationary();
        Point point = cp("stationary", Simulation.edges(graph.network(), PER_EDGE), lambda(lambda));
        return new HardCase(name + " at " + lambda, point, stationary(law, graph.sites()));
    }

    public static Map<String, Double> stationary(LumpedChain.Law law, int sites) {
        return Map.of(
                "density", law.moment(1) / sites,
                "variance", law.variance() / sites,
                "moment_ratio", law.moment(2) / law.moment(1) / law.moment(1),
                "log_lifetime", law.logLifetime());
    }

    HardCase scalar() {
        return new HardCase(name + ", scalar", point.with(Parameter.KERNEL, Kernel.SCALAR), exact);
    }

    /** What a campaign that names no budget gives it. */
    public Budget defaultBudget() {
        return Measures.declaration(point).budget(Parameters.NONE);
    }

    @Override
    public String toString() {
        return point.measure() + ", " + name;
    }
}
