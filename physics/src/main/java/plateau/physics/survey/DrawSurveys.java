package plateau.physics.survey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;

/**
 * Makes the surveys of a campaign. Points on the same graphs with a similar λ share one. Calls take turns, so that many
 * points need the memory and the processor of one.
 */
public final class DrawSurveys {
    // Work is counted in sites and ends of edges. bench/draws.sh times the most.
    private static final long MOST_WORK = 1L << 25;
    private static final long FREE_WORK = 1L << 21;
    private static final long WORK_OF_ANY_GRAPH = 100;

    /** Small graphs get so many, which sees those with a chance of 1 in 500. */
    private static final int MOST_FREE_GRAPHS = 2048;

    private static final int GRAPHS_PER_DRAW = 8;
    private static final int FEWEST_GRAPHS_PER_DRAW = 4;

    private record Subject(long seed, GraphSpec graph, double lambda) {}

    private final Graphs graphs;
    private final Map<Subject, DrawSurvey> known = new HashMap<>();

    public DrawSurveys(Graphs graphs) {
        this.graphs = graphs;
    }

    public DrawSurvey of(Point point) {
        GraphSpec graph = point.graph();
        if (graph.draws() == 1 || graph.isRegular()) {
            return new DrawSurvey.None();
        }
        double lambda = nearestPowerOfRootTwo(point.parameters().get(Parameter.LAMBDA));
        synchronized (this) {
            return known.computeIfAbsent(
                    new Subject(point.seed(), graph, lambda), absent -> survey(point.with(Parameter.LAMBDA, lambda)));
        }
    }

    private static double nearestPowerOfRootTwo(double lambda) {
        return StrictMath.pow(2, Math.rint(2 * StrictMath.log(lambda) / StrictMath.log(2)) / 2);
    }

    private DrawSurvey survey(Point point) {
        GraphSpec graph = point.graph();
        long work = WORK_OF_ANY_GRAPH + graph.sites().orElseThrow() + 2 * graph.wholeEdges();
        long wanted = Math.max((long) GRAPHS_PER_DRAW * graph.draws(), Math.min(MOST_FREE_GRAPHS, FREE_WORK / work));
        int count = (int) Math.min(wanted, MOST_WORK / work);
        if (count < (long) FEWEST_GRAPHS_PER_DRAW * graph.draws()) {
            // Cochran's rule for a mean of skewed values.
            double skewness = degreeSkewness(graph);
            return new DrawSurvey.Unsurveyed(graph.draws() >= 25 * skewness * skewness);
        }
        List<GraphTraits> traits = IntStream.range(0, count)
                .mapToObj(draw -> traits(point.on(graph.with(Parameter.DRAWS, 1).with(Parameter.DRAW, draw))))
                .toList();
        return new DrawSurvey.Surveyed(traits, graph.draws());
    }

    private GraphTraits traits(Point draw) {
        return GraphTraits.of(new SiteRates(graphs.unshared().drawn(draw), Rates.of(draw)));
    }

    /** The skewness over draws of the sum of all degrees. In a large graph only hubs beyond the default cut-off give it any. */
    private static double degreeSkewness(GraphSpec graph) {
        int most = graph.parameters().find(Parameter.MAX_DEGREE).orElse(0);
        int least = graph.parameters().get(Parameter.MIN_DEGREE);
        if (most <= least) {
            return 0;
        }
        double exponent = graph.parameters().get(Parameter.EXPONENT);
        double[] sums = new double[4];
        for (int degree = least; degree <= most; degree++) {
            double term = StrictMath.pow((double) degree / least, -exponent);
            for (int power = 0; power < sums.length; power++, term *= degree) {
                sums[power] += term;
            }
        }
        double mean = sums[1] / sums[0];
        double variance = sums[2] / sums[0] - mean * mean;
        double third = sums[3] / sums[0] - 3 * mean * variance - mean * mean * mean;
        return third / variance / Math.sqrt(variance * (double) graph.sites().orElseThrow());
    }
}
