package plateau.physics.extrapolation;

import java.util.Optional;
import plateau.physics.result.Estimate;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.result.TheoryValue;

/** Reads ln τ from any measure that gives a lifetime. */
public final class Lifetimes {
    private Lifetimes() {}

    /** The observable {@code log_lifetime}, or the logarithm of {@code lifetime}, with its error and its theory. */
    public static Optional<Observable> logarithm(PointResult result) {
        return result.observable("log_lifetime")
                .or(() -> result.observable("lifetime").map(Lifetimes::logarithm));
    }

    public static Observable logarithm(Observable lifetime) {
        Estimate mean = lifetime.estimate();
        Estimate logarithm = new Estimate(StrictMath.log(mean.value()), mean.error() / mean.value());
        TheoryValue theory = lifetime.prediction();
        Estimate predicted = new Estimate(StrictMath.log(theory.value()), theory.error() / theory.value());
        return new Observable("log_lifetime", logarithm, TheoryValue.of(predicted, theory.method()));
    }
}
