package plateau.physics.comparison;

import java.util.Optional;
import java.util.OptionalLong;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.TheoryKind;
import plateau.physics.theory.CompleteGraphChain;
import plateau.physics.theory.Expansion;

/** A point of the contact process, as the theory sees it. */
record TheoryPoint(Point point) {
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

    Optional<Expansion> expansion() {
        return Expansion.of(point);
    }

    /** The expansion, if it knows on which side of the threshold the point lies. */
    Optional<Expansion> covering() {
        return expansion().filter(expansion -> expansion.covers(lambda()));
    }

    /** Whether the relaxation, which is of first order, ends in the right phase. */
    boolean coversRelaxation() {
        return expansion()
                .filter(expansion -> expansion.atOrder(1).covers(lambda()))
                .isPresent();
    }

    /** The expansion, if the point has a metastable state. */
    Optional<Expansion> active() {
        return expansion().filter(expansion -> expansion.isActive(lambda()));
    }

    /** −N·π*(0), or NaN. */
    double expandedLogLifetime() {
        return active().map(expansion -> sites() * expansion.lifetimeRate(lambda()))
                .orElse(Double.NaN);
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
