package plateau.physics.comparison;

import java.util.stream.Stream;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Planar;
import plateau.physics.plan.Point;
import plateau.physics.plan.Rate;
import plateau.physics.theory.BestEstimate;

/** Where the theory expects a threshold, however rough that is. A search starts there. */
public final class ThresholdGuess {
    private ThresholdGuess() {}

    /** The best method that gives a value, or else mean field with the mean degree. */
    public static double of(Point point, NetworkTheories networks) {
        Stream<Double> series =
                BestEstimate.of(point).stream().map(best -> best.criticalPoint().value());
        return Stream.concat(
                        networks.thresholds(point).stream()
                                .map(each -> each.estimate().value()),
                        series)
                .filter(lambda -> lambda > 0 && Double.isFinite(lambda))
                .reduce((earlier, better) -> better)
                .orElseGet(() -> meanField(point.graph()));
    }

    public static double meanField(GraphSpec graph) {
        if (graph instanceof Planar planar) {
            return planar.geometry().roughThreshold();
        }
        if (graph.rate() == Rate.PER_SITE) {
            return 1;
        }
        double rates = graph.weights().isWeighted()
                ? graph.weights().sum(weight -> weight)
                : (double) Math.max(1, graph.outgoingEdges());
        return (double) graph.sites().orElseThrow() / rates;
    }
}
