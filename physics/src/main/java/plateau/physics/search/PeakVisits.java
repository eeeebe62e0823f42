package plateau.physics.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.measure.catalog.SearchPoints;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.Rate;
import plateau.physics.plan.WeightSpectrum;

/** Chooses the kernel and the length of a point on one graph, from what its neighbours in λ have found. A point has one
 * replica: each further one would pay for a warm-up of its own, and add to the bias of the restarts.
 */
record PeakVisits(Point subject) {
    /** The lanes pay from about this density. */
    private static final double LEAST_DENSITY_FOR_LANES = 0.001;

    // The least length of a point, in units of the susceptibility, which is about the relaxation time.
    private static final double RELAXATIONS_IN_LANES = 150;
    private static final double RELAXATIONS_OF_ONE_COPY = 20_000;

    private static final double UNKNOWN_RELAXATION = 5;
    private static final double FEWEST_TICKS = 400;

    /** The steps of one particle in a unit of time. Near a peak it sits where it has many neighbours. */
    private static final double STEPS_PER_PARTICLE = 6;

    Visit at(History history, double lambda, double steps) {
        List<History.Finished> near = Stream.of(neighbour(history, lambda, -1), neighbour(history, lambda, 1))
                .flatMap(Optional::stream)
                .toList();
        // Above all that is known, most of the graph may be active.
        double sites = (double) subject.graph().sites().orElseThrow();
        double particles =
                neighbour(history, lambda, 1).isEmpty() ? sites / 2 : geometricMean(near, PeakVisits::particles);
        double relaxation = Math.max(
                near.isEmpty() ? UNKNOWN_RELAXATION : 1,
                geometricMean(
                        near, each -> each.result().estimate("susceptibility").value()));
        boolean lanes = subject.parameters().get(Parameter.KERNEL) == Kernel.LANES
                || (SearchPoints.mayUseLanes(subject)
                        && !hasFastEdges(lambda)
                        && particles >= LEAST_DENSITY_FOR_LANES * sites);
        Kernel kernel = lanes ? Kernel.LANES : Kernel.SCALAR;
        Measurement measurement = Measures.of(SearchPoints.at(
                subject.on(subject.graph().with(Parameter.DRAWS, 1)), OptionalInt.empty(), lambda, kernel));
        int draws = subject.graph().draws();

        // Many particles average like many copies.
        double relaxations = Math.max(
                RELAXATIONS_IN_LANES, lanes ? 0 : RELAXATIONS_OF_ONE_COPY * Math.min(1, 3 * relaxation / particles));
        double least = Math.max(FEWEST_TICKS, relaxation * relaxations);
        double stepsPerTick =
                lanes ? Visit.stepsPerTick(subject.graph(), measurement, kernel) : STEPS_PER_PARTICLE * (1 + particles);
        return Visit.of(0, lambda, kernel, 1, least, (double) measurement.warmupTicks(), draws * stepsPerTick, steps);
    }

    /** The lanes pay for the whole rate of every edge, and the scalar kernel only up to a limit. */
    private boolean hasFastEdges(double lambda) {
        WeightSpectrum weights = subject.graph().weights();
        double limited = weights.sum(weight -> Math.min(lambda * weight, WeightSpectrum.FAST_RATE));
        return subject.graph().rate() == Rate.PER_EDGE
                && weights.sum(weight -> lambda * weight)
                        > 3 * (limited + (double) subject.graph().sites().orElseThrow());
    }

    /** The nearest finished point below (−1) or above (1). */
    private static Optional<History.Finished> neighbour(History history, double lambda, int direction) {
        return history.all().stream()
                .filter(each -> direction * (each.visit().lambda() - lambda) > 0)
                .min(Comparator.comparingDouble(each -> Math.abs(each.visit().lambda() - lambda)));
    }

    private static double geometricMean(List<History.Finished> points, ToDoubleFunction<History.Finished> value) {
        List<Double> known = points.stream()
                .map(value::applyAsDouble)
                .filter(each -> each > 0)
                .toList();
        return known.isEmpty()
                ? 1
                : StrictMath.pow(known.stream().reduce(1.0, (one, other) -> one * other), 1.0 / known.size());
    }

    /** From χ = ⟨n⟩·(m − 1), since the density may be per site of a component whose size is not known here. */
    static double particles(History.Finished point) {
        return point.result().estimate("susceptibility").value()
                / (point.result().estimate("moment_ratio").value() - 1);
    }
}
