package plateau.physics.comparison;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.TheoryKind;
import plateau.physics.result.Estimate;
import plateau.physics.result.NetworkThreshold;
import plateau.physics.result.TheoryValue;
import plateau.physics.survey.DrawSurveys;
import plateau.physics.theory.network.NetworkMethod;

/**
 * The theory of the irregular graphs of a campaign. With several draws it is the mean over the first draws. Calls take turns,
 * so that a sweep of many points needs the memory and the processor of one.
 */
public final class NetworkTheories {
    /** A larger network would hold up the results for minutes, and take memory from the walkers. */
    private static final long MOST_EDGES = 2_000_000;

    private static final long EDGES_OF_ALL_DRAWS = 300_000;
    private static final int MOST_DRAWS = 100;

    private record SeededGraph(long seed, GraphSpec graph) {}

    private final Graphs graphs;
    private final DrawSurveys surveys;
    private final Map<SeededGraph, List<NetworkThreshold>> thresholds = new HashMap<>();

    public NetworkTheories(Graphs graphs) {
        this.graphs = graphs;
        surveys = new DrawSurveys(graphs);
    }

    DrawSurveys surveys() {
        return surveys;
    }

    /** By each method in turn; none where the theory does not apply. */
    List<NetworkThreshold> thresholds(Point point) {
        if (!applies(point)) {
            return List.of();
        }
        synchronized (this) {
            return thresholds.computeIfAbsent(new SeededGraph(point.seed(), point.graph()), absent -> {
                List<DrawnTheory> draws = draws(point);
                return Stream.of(NetworkMethod.values())
                        .filter(method -> DrawnTheory.holds(method, point.graph()))
                        .map(method ->
                                new NetworkThreshold(method.label(), mean(draws, each -> each.threshold(method))))
                        .toList();
            });
        }
    }

    TheoryValue density(Point point) {
        if (!applies(point)) {
            return TheoryValue.NONE;
        }

        synchronized (this) {
            Estimate density = mean(draws(point), each -> each.density(Rates.of(point)));
            // The scatter between draws says nothing about the error of the approximation.
            return TheoryValue.of(new Estimate(density.value(), Double.NaN), TheoryValue.Method.SPECTRAL);
        }
    }

    private static boolean applies(Point point) {
        return point.with(Parameter.FIELD, 0.0).theory() == TheoryKind.NETWORK
                && point.graph().edges() <= MOST_EDGES;
    }

    private List<DrawnTheory> draws(Point point) {
        GraphSpec graph = point.graph();
        if (graph.draws() == 1) {
            return List.of(DrawnTheory.of(point, graphs.drawn(point)));
        }
        long affordable =
                Math.max(1, EDGES_OF_ALL_DRAWS / (graph.edges() + graph.sites().orElseThrow()));
        return IntStream.range(0, (int) Math.min(affordable, Math.min(graph.draws(), MOST_DRAWS)))
                .mapToObj(draw -> point.on(graph.with(Parameter.DRAWS, 1).with(Parameter.DRAW, draw)))
                .map(draw -> DrawnTheory.of(point, graphs.unshared().drawn(draw)))
                .toList();
    }

    /** With its standard error if there are several draws. Unknown if any draw has no value. */
    private static Estimate mean(List<DrawnTheory> draws, ToDoubleFunction<DrawnTheory> quantity) {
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
