package plateau.physics.comparison;

import plateau.physics.plan.Point;
import plateau.physics.theory.CompleteGraphChain;

/** The mean time to extinction: exact on the complete graph, else exp(−N·π*(0)), whose prefactor is unknown. */
public final class LifetimeExpectation implements Expectation {
    private final double lifetime;

    public LifetimeExpectation(Point point) {
        TheoryPoint setting = new TheoryPoint(point);
        lifetime = StrictMath.exp(
                setting.exact().map(graph -> exactLogLifetime(graph, setting)).orElseGet(setting::expandedLogLifetime));
    }

    private static double exactLogLifetime(CompleteGraphChain graph, TheoryPoint setting) {
        return graph.logLifetime(graph.particlesAt(setting.initialDensity()));
    }

    @Override
    public double value(String observable) {
        return observable.equals("lifetime") ? lifetime : Double.NaN;
    }
}
