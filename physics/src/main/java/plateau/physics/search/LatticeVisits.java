package plateau.physics.search;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.measure.catalog.SearchPoints;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;

/** Gives a point near the threshold of a lattice its length: what its work pays for, and at least what a sound error needs. */
record LatticeVisits(Point subject, int replicas) {
    // The least length of all replicas together, and of each, in lifetimes. A replica in the lanes has hundreds of
    // copies.
    private static final int LIVES_IN_ALL = 32;
    private static final int LIVES_OF_EACH = 8;
    private static final int SCALAR_FACTOR = 200;

    private static final int WARMUP_LIVES = 4;
    private static final long FEWEST_TICKS = 1000;

    /** A lifetime grows no faster with the size than the time of diffusion. */
    private static final double LARGEST_DYNAMIC_EXPONENT = 2;

    /** A point of the first rounds, which bracket the crossing on lattices so small that any length will do. */
    Visit shortest(int side, double lambda) {
        return at(History.NONE, lambda, side, lambda, 0);
    }

    Visit at(History history, double critical, int side, double lambda, double steps) {
        Kernel kernel = SearchPoints.mayUseLanes(subject) ? Kernel.LANES : Kernel.SCALAR;
        Measurement measurement = Measures.of(SearchPoints.at(
                subject.on(subject.graph().with(Parameter.DRAWS, 1)), OptionalInt.of(side), lambda, kernel));
        double lifetime = lifetime(history, side, critical);
        double warmup = Math.max((double) measurement.warmupTicks(), WARMUP_LIVES * lifetime);
        double least = Math.max(FEWEST_TICKS, lifetime * Math.max(LIVES_OF_EACH, LIVES_IN_ALL / replicas))
                * (kernel == Kernel.LANES ? 1 : SCALAR_FACTOR);
        return Visit.of(
                side,
                lambda,
                kernel,
                replicas,
                least,
                warmup,
                subject.graph().draws() * Visit.stepsPerTick(subject.graph(), measurement, kernel),
                steps);
    }

    /** From the two points nearest in λ, of the largest size up to this one whose lifetime is known. */
    private static double lifetime(History history, int side, double lambda) {
        List<History.Finished> known = history.all().stream()
                .filter(each -> each.visit().size() <= side
                        && each.result().estimate("log_lifetime").isUsable())
                .toList();
        int nearest = known.stream().mapToInt(each -> each.visit().size()).max().orElse(side);
        double logarithm = known.stream()
                .filter(each -> each.visit().size() == nearest)
                .sorted(Comparator.comparingDouble(each -> Math.abs(each.visit().lambda() - lambda)))
                .limit(2)
                .map(each -> each.result().estimate("log_lifetime").value() / 2)
                .reduce(0.0, Double::sum);
        return StrictMath.exp(logarithm) * StrictMath.pow((double) side / nearest, LARGEST_DYNAMIC_EXPONENT);
    }
}
