package plateau.physics.comparison;

import java.lang.ref.SoftReference;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import plateau.physics.graph.Network;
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

/** The theories of the networks of a campaign. Points on one network share one, which is dropped when memory runs short. */
public final class NetworkTheories {
    /** A larger network would hold up the results for minutes, and take memory from the walkers. */
    private static final long MOST_EDGES = 2_000_000;

    private final Graphs graphs;
    private final Map<Network, Map<Rate, SoftReference<NetworkTheory>>> theories = new WeakHashMap<>();

    public NetworkTheories(Graphs graphs) {
        this.graphs = graphs;
    }

    /** By each method in turn; none where the theory does not apply. */
    List<NetworkThreshold> thresholds(Point point) {
        return !applies(point)
                ? List.of()
                : Stream.of(NetworkMethod.values())
                        .map(method ->
                                new NetworkThreshold(method.label(), solve(point, theory -> theory.threshold(method))))
                        .toList();
    }

    TheoryValue density(Point point) {
        double lambda = point.parameters().get(Parameter.LAMBDA);
        return applies(point)
                ? TheoryValue.of(solve(point, theory -> theory.density(lambda)), TheoryValue.Method.SPECTRAL)
                : TheoryValue.NONE;
    }

    private static boolean applies(Point point) {
        return point.theory() == TheoryKind.NETWORK && point.graph().edges() <= MOST_EDGES;
    }

    /** One at a time, so that a sweep of many points needs the memory and the processor of one. */
    private synchronized Estimate solve(Point point, Function<NetworkTheory, Solution> problem) {
        Solution solution = problem.apply(
                theoryOf((Network) graphs.finite(point), point.graph().rate()));
        return solution.isConverged() && Double.isFinite(solution.value())
                ? new Estimate(solution.value(), Double.NaN)
                : Estimate.UNKNOWN;
    }

    private NetworkTheory theoryOf(Network network, Rate rate) {
        Map<Rate, SoftReference<NetworkTheory>> byRate =
                theories.computeIfAbsent(network, absent -> new EnumMap<>(Rate.class));
        SoftReference<NetworkTheory> known = byRate.get(rate);
        NetworkTheory theory = known == null ? null : known.get();
        if (theory == null) {
            theory = new NetworkTheory(network, rate == Rate.PER_SITE);
            byRate.put(rate, new SoftReference<>(theory));
        }
        return theory;
    }
}
