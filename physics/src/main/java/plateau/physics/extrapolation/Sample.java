package plateau.physics.extrapolation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;

/**
 * One value to be fitted.
 *
 * @param scale what tends to infinity: the particles, the sites, the degree, or the inverse distance from the critical point
 * @param flags those of the point or the limit that it comes from
 */
record Sample(double scale, Estimate estimate, List<Flag> flags) {

    static Sample of(long scale, Optional<Observable> observable, PointResult result) {
        return new Sample(scale, observable.map(Observable::estimate).orElse(Estimate.UNKNOWN), result.flags());
    }

    /** Those that a weighted fit can use, in ascending order. */
    static List<Sample> usable(List<Sample> all) {
        return all.stream()
                .filter(sample -> sample.estimate.isUsable())
                .sorted(Comparator.comparingDouble(Sample::scale))
                .toList();
    }

    /** The first and the last scale, as in "100..500". */
    static String range(List<Sample> ascending) {
        return Point.decimal(ascending.get(0).scale) + ".." + Point.decimal(ascending.get(ascending.size() - 1).scale);
    }

    Sample with(double value, double error) {
        return new Sample(scale, new Estimate(value, error), flags);
    }

    Sample logarithm() {
        return new Sample(scale, estimate.logarithm(), flags);
    }

    /** The small parameter of the fit. */
    double x() {
        return 1.0 / scale;
    }
}
