package plateau.physics.exact;

import static plateau.physics.Simulation.cp;
import static plateau.physics.Simulation.lambda;
import static plateau.physics.plan.Rate.PER_EDGE;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import plateau.physics.Simulation;

/**
 * A graph of two or three weakly linked parts at one λ, with its exact quasi-stationary law. The parts are pairs, stars and
 * cliques whose thresholds lie close together, since that is where restarts settle most slowly.
 */
public record WeakLinks(String name, LumpedGraph graph, double birthRate, LumpedChain.Law law) {
    static final int GRAPHS = 120;

    private static final int MOST_STATES = 2500;

    public static WeakLinks of(String name, LumpedGraph graph, double birthRate) {
        return new WeakLinks(name, graph, birthRate, new LumpedChain(graph, birthRate, PER_EDGE).quasiStationary());
    }

    /** A path of four sites, whose bonds have the weights 1, 0.01 and 0.8. */
    public static WeakLinks path() {
        LumpedGraph graph = new LumpedGraph();
        int second = graph.cell(1, graph.cell(1));
        int third = graph.cell(1);
        graph.join(second, third, 0.01);
        graph.join(third, graph.cell(1), 0.8);
        return of("path of four", graph, 0.1);
    }

    public static WeakLinks twoStars() {
        return of("stars of 12 and 9", LumpedGraph.stars(3, 12, 9), 0.05);
    }

    /** The graph with this number. Every third has three parts, and every second is far below its threshold. */
    public static WeakLinks drawn(int number) {
        SplittableRandom random = new SplittableRandom(number);
        // In mean field, the best part has its threshold where this is 1. On parts this small, the true one is near 2.
        double strength = number % 2 == 0 ? between(random, 0.1, 0.7) : between(random, 0.7, 3);
        while (true) {
            LumpedGraph graph = new LumpedGraph();
            StringJoiner name = new StringJoiner(" ", number + ": ", "");
            int last = part(graph, name, random, 1);
            for (int part = 1; part < (number % 3 == 0 ? 3 : 2); part++) {
                int next = part(graph, name, random, 1 - between(random, 0.01, 0.4));
                link(graph, name, random, last, next);
                last = next;
            }
            if (graph.states() <= MOST_STATES) {
                return of(name.toString(), graph, Math.round(100 * strength) / 100.0);
            }
        }
    }

    /** Adds a part whose matrix of weights has this largest eigenvalue, and returns the site that links go to. */
    private static int part(LumpedGraph graph, StringJoiner name, SplittableRandom random, double eigenvalue) {
        int gate = graph.cell(1);
        int size = 1 + random.nextInt(1 + random.nextInt(12));
        int others = graph.cell(size);
        boolean clique = size > 1 && random.nextBoolean();
        double weight = eigenvalue / (clique ? size : Math.sqrt(size));
        graph.join(gate, others, weight);
        if (clique) {
            graph.join(others, others, weight);
        }
        name.add(String.format(Locale.ROOT, "%s%d*%.2f", clique ? "clique" : "star", size + 1, eigenvalue));
        return gate;
    }

    /** One weak bond, or a path through one or two more sites. */
    private static void link(LumpedGraph graph, StringJoiner name, SplittableRandom random, int from, int to) {
        int between = Math.max(0, random.nextInt(4) - 1);
        double weight = between == 0 ? between(random, 1e-4, 0.05) : between(random, 0.02, 0.3);
        int end = from;
        for (int site = 0; site < between; site++) {
            int next = graph.cell(1);
            graph.join(end, next, weight);
            end = next;
        }
        graph.join(end, to, weight);
        name.add(String.format(Locale.ROOT, "(%dx%.4f)", between + 1, weight));
    }

    /** Uniform in the logarithm. */
    private static double between(SplittableRandom random, double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }

    public HardCase stationary() {
        return new HardCase(
                name + " at " + birthRate,
                cp("stationary", Simulation.edges(graph.network(), PER_EDGE), lambda(birthRate)),
                HardCase.stationary(law, graph.sites()));
    }

    public ActivityScore.Case activities() {
        return ActivityScore.Case.of(name, graph, PER_EDGE, birthRate, law);
    }
}
