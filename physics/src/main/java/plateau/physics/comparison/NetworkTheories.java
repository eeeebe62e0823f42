package plateau.physics.comparison;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.physics.graph.DilutedLattice;
import plateau.physics.graph.FiniteGraph;
import plateau.physics.graph.Network;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.Rate;
import plateau.physics.plan.TheoryKind;
import plateau.physics.result.Estimate;
import plateau.physics.result.NetworkThreshold;
import plateau.physics.result.TheoryValue;
import plateau.physics.theory.network.NetworkMethod;
import plateau.physics.theory.network.NetworkTheory;
import plateau.physics.theory.network.Solution;

/**
 * The theory of the irregular graphs of a campaign. For an ensemble it is the mean over the first draws. Calls take turns,
 * so that a sweep of many points needs the memory and the processor of one.
 */
public final class NetworkTheories {
    /** A larger network would hold up the results for minutes, and take memory from the walkers. */
    private static final long MOST_EDGES = 2_000_000;

    private static final long EDGES_OF_ALL_DRAWS = 300_000;
    private static final int MOST_DRAWS = 100;

    private record SeededGraph(long seed, GraphSpec graph) {}

    /**
     * One graph as the theory takes it.
     *
     * @param ratePerLambda the rate that the theory calls λ, when the point's λ is 1
     * @param share the share of the point's sites that the theory counts
     */
    private record Drawn(NetworkTheory theory, double ratePerLambda, double share) {}

    private final Graphs graphs;
    private final Map<SeededGraph, List<NetworkThreshold>> thresholds = new HashMap<>();

    public NetworkTheories(Graphs graphs) {
        this.graphs = graphs;
    }

    /** By each method in turn; none where the theory does not apply. */
    List<NetworkThreshold> thresholds(Point point) {
        if (!applies(point)) {
            return List.of();
        }
        synchronized (this) {
            return thresholds.computeIfAbsent(new SeededGraph(point.seed(), point.graph()), absent -> {
                List<Drawn> draws = draws(point);
                return Stream.of(NetworkMethod.values())
                        .map(method -> new NetworkThreshold(
                                method.label(),
                                mean(draws, each -> value(each.theory().threshold(method)) / each.ratePerLambda())))
                        .toList();
            });
        }
    }

    TheoryValue density(Point point) {
        if (!applies(point)) {
            return TheoryValue.NONE;
        }
        double lambda = point.parameters().get(Parameter.LAMBDA);
        synchronized (this) {
            Estimate density = mean(
                    draws(point), each -> each.share() * value(each.theory().density(lambda * each.ratePerLambda())));
            // The scatter between draws says nothing about the error of the approximation.
            return TheoryValue.of(new Estimate(density.value(), Double.NaN), TheoryValue.Method.SPECTRAL);
        }
    }

    private static boolean applies(Point point) {
        return point.theory() == TheoryKind.NETWORK && point.graph().edges() <= MOST_EDGES;
    }

    private List<Drawn> draws(Point point) {
        GraphSpec graph = point.graph();
        if (graph.draws() == 1) {
            return List.of(drawn(graph, graphs.finite(point)));
        }
        long affordable =
                Math.max(1, EDGES_OF_ALL_DRAWS / (graph.edges() + graph.sites().orElseThrow()));
        return IntStream.range(0, (int) Math.min(affordable, Math.min(graph.draws(), MOST_DRAWS)))
                .mapToObj(draw -> point.on(graph.with(Parameter.DRAWS, 1).with(Parameter.DRAW, draw)))
                .map(draw -> drawn(graph, graphs.unshared().finite(draw)))
                .toList();
    }

    /** A diluted lattice is a network whose edges have the rate λ/2D, and whose density counts the absent sites too. */
    private static Drawn drawn(GraphSpec spec, FiniteGraph graph) {
        if (graph instanceof DilutedLattice lattice) {
            double share = (double) lattice.sites() / (double) spec.sites().orElseThrow();
            return new Drawn(
                    new NetworkTheory(lattice.bonds(), false),
                    0.5 / spec.dimension().orElseThrow(),
                    share);
        }
        return new Drawn(new NetworkTheory((Network) graph, spec.rate() == Rate.PER_SITE), 1, 1);
    }

    private static double value(Solution solution) {
        return solution.isConverged() ? solution.value() : Double.NaN;
    }

    /** With its standard error if there are several draws. Unknown if any draw has no value. */
    private static Estimate mean(List<Drawn> draws, ToDoubleFunction<Drawn> quantity) {
        double[] values = draws.stream().mapToDouble(quantity).toArray();
        double mean = Arrays.stream(values).sum() / values.length;
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return Double.isFinite(mean)
                ? new Estimate(mean, Math.sqrt(squares / (values.length - 1) / values.length))
                : Estimate.UNKNOWN;
    }
}
