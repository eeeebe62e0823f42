package plateau.physics.comparison;

import plateau.physics.result.Estimate;
import plateau.physics.result.TheoryValue;

/** The mean time to extinction: exact on the complete graph, else exp(−N·π*(0)), whose prefactor is unknown. */
public final class LifetimeExpectation implements Expectation {
    private final TheoryValue lifetime;

    public LifetimeExpectation(TheoryPoint point) {
        TheoryValue logarithm = point.exact()
                .map(chain -> TheoryValue.exact(chain.logLifetime(chain.particlesAt(point.initialDensity()))))
                .orElseGet(point::expandedLogLifetime);
        double value = StrictMath.exp(logarithm.value());
        // The relative error is the uncertainty of the logarithm, and may exceed 1.
        lifetime = TheoryValue.of(new Estimate(value, value * logarithm.error()), logarithm.method());
    }

    @Override
    public TheoryValue value(String observable) {
        return observable.equals("lifetime") ? lifetime : TheoryValue.NONE;
    }
}
