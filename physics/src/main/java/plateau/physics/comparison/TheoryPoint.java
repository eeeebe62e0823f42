package plateau.physics.comparison;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.TheoryKind;
import plateau.physics.result.Estimate;
import plateau.physics.result.TheoryValue;
import plateau.physics.theory.BestEstimate;
import plateau.physics.theory.CompleteGraphChain;
import plateau.physics.theory.Relaxation;

/** A point of the contact process, as the theory sees it. */
public record TheoryPoint(Point point, NetworkTheories networks) {
    double lambda() {
        return point.parameters().get(Parameter.LAMBDA);
    }

    /** Infinite on an unbounded graph. */
    double sites() {
        OptionalLong sites = point.graph().sites();
        return sites.isPresent() ? (double) sites.getAsLong() : Double.POSITIVE_INFINITY;
    }

    /** The density that a run really starts from, with a whole number of particles. */
    double initialDensity() {
        double asked = point.parameters().get(Parameter.INITIAL_DENSITY);
        return Double.isFinite(sites()) ? Math.round(asked * sites()) / sites() : asked;
    }

    double[] times() {
        return point.parameters().get(Parameter.TIMES).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    Optional<BestEstimate> series() {
        return BestEstimate.of(point);
    }

    /** The series, if the point surely has a metastable state. */
    Optional<BestEstimate> active() {
        return series().filter(series -> series.isActive(lambda()));
    }

    /** An estimate from the series, if it is useful. On the complete graph it is mean field, of unknown error. */
    TheoryValue expanded(Estimate estimate, TheoryValue.Method method) {
        return isComplete()
                ? TheoryValue.of(new Estimate(estimate.value(), Double.NaN), TheoryValue.Method.MEAN_FIELD)
                : BestEstimate.ifUseful(estimate, method);
    }

    /** −N·π*(0). */
    TheoryValue expandedLogLifetime() {
        return active().map(series -> expanded(series.logLifetime(lambda(), sites()), TheoryValue.Method.FIRST_ORDER))
                .orElse(TheoryValue.NONE);
    }

    /** The first-order density at each of the point's times. */
    List<TheoryValue> relaxation(double initial) {
        double[] times = times();
        Optional<BestEstimate> series = series();
        if (series.isEmpty()) {
            return Collections.nCopies(times.length, TheoryValue.NONE);
        }
        Relaxation relaxation = new Relaxation(series.get().firstOrder(), lambda(), initial);
        double[] densities = relaxation.at(times);
        double[] errors = relaxation.uncertainties(times, densities);
        return IntStream.range(0, times.length)
                .mapToObj(i -> new Estimate(densities[i], errors[i]))
                .map(density -> BestEstimate.isUsefulDensity(density)
                        ? expanded(density, TheoryValue.Method.FIRST_ORDER)
                        : TheoryValue.NONE)
                .toList();
    }

    boolean isComplete() {
        return point.theory() == TheoryKind.COMPLETE;
    }

    /** The exact chain, on a complete graph that is small enough. */
    Optional<CompleteGraphChain> exact() {
        return isComplete() && sites() <= CompleteGraphChain.MOST_SITES
                ? Optional.of(new CompleteGraphChain((int) sites(), lambda()))
                : Optional.empty();
    }
}
