package plateau.physics.extrapolation;

import java.util.Optional;
import plateau.physics.result.Estimate;
import plateau.physics.result.Observable;

/**
 * One value to be fitted.
 *
 * @param scale what tends to infinity: the particles, the sites or the degree
 */
record Sample(long scale, Estimate estimate) {
    static Sample of(long scale, Optional<Observable> observable) {
        return new Sample(scale, observable.map(Observable::estimate).orElse(Estimate.UNKNOWN));
    }

    /** The small parameter of the fit. */
    double x() {
        return 1.0 / scale;
    }

    /** Whether it has the value and the error that a weighted fit needs. */
    boolean isUsable() {
        return Double.isFinite(estimate.value()) && Double.isFinite(estimate.error()) && estimate.error() > 0;
    }
}
