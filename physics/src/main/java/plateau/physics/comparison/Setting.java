package plateau.physics.comparison;

import java.util.Optional;
import java.util.OptionalLong;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Point;
import plateau.physics.theory.CompleteGraphChain;
import plateau.physics.theory.Expansion;

/** A point of the contact process, as the theory sees it. */
record Setting(Point point) {
    double lambda() {
        return point.parameters().lambda().orElseThrow();
    }

    /** Infinite on an unbounded graph. */
    double sites() {
        OptionalLong sites = point.graph().shape().sites();
        return sites.isPresent() ? (double) sites.getAsLong() : Double.POSITIVE_INFINITY;
    }

    /** The density that a run really starts from, with a whole number of particles. */
    double initialDensity() {
        double asked = point.parameters().initialDensity().orElse(1);
        return Double.isFinite(sites()) ? Math.round(asked * sites()) / sites() : asked;
    }

    double[] times() {
        return point.parameters().times().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    Optional<Expansion> expansion() {
        return Expansion.of(point.graph());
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
        return point.graph() instanceof GraphSpec.Complete;
    }

    /** The exact chain, on a complete graph that is small enough. */
    Optional<CompleteGraphChain> exact() {
        return isComplete() && sites() <= CompleteGraphChain.MOST_SITES
                ? Optional.of(new CompleteGraphChain((int) sites(), lambda()))
                : Optional.empty();
    }
}
