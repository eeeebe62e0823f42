package plateau.physics.extrapolation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.FitGroup;
import plateau.physics.result.Flag;
import plateau.physics.result.LimitKind;
import plateau.physics.result.SweepResult;
import plateau.physics.result.TheoryValue;
import plateau.physics.theory.BestEstimate;

/** Limits of the contact process as the number of sites N grows, from points that differ in nothing else. */
final class InfiniteSize {
    private final List<SweepResult.Entry> entries;
    private final Point first;
    private final double lambda;
    private final Optional<BestEstimate> series;

    InfiniteSize(List<SweepResult.Entry> entries) {
        this.entries = entries;
        first = entries.get(0).point();
        lambda = first.parameters().get(Parameter.LAMBDA);
        series = BestEstimate.of(first);
    }

    /** The stationary density. On a torus the powers of 1/N only stand in for the wrapping loops, which fall faster. */
    Optional<Extrapolation> density() {
        if (!first.graph().hasDensityInPowersOfSize()) {
            return Optional.empty();
        }
        TheoryValue theory = theory(known -> known.density(lambda), TheoryValue.Method.SERIES);
        List<Sample> samples = entries.stream()
                .map(entry -> Sample.of(sites(entry), entry.result().observable("density"), entry.result()))
                .toList();
        long clearFrom = Math.min(metastableFrom(), CriticalRegion.inactiveFrom(Sample.usable(samples)));
        boolean torus = first.graph().isLattice();
        return new Limit(LimitKind.DENSITY, Term.INTEGER_POWERS, !torus, theory)
                .of(FitGroup.overSizes(first), samples, clearFrom, doubts(first.graph()));
    }

    /** The rate c of ln τ = cN − γ ln N + b + O(1/N), as the limit of (ln τ + γ ln N)/N. There is none below λc, or in a field. */
    Optional<Extrapolation> lifetimeRate() {
        if (!first.graph().isRegular()
                || first.parameters().isSet(Parameter.FIELD)
                || series.map(known -> known.isInactive(lambda)).orElse(lambda == 0)) {
            return Optional.empty();
        }
        TheoryValue theory = theory(known -> known.lifetimeRate(lambda), TheoryValue.Method.FIRST_ORDER);
        // A small torus has not reached its asymptotic prefactor, so the fit may move the coefficient of ln N.
        List<Term> terms = first.graph().isLattice() ? Term.WITH_LOGARITHM : Term.INTEGER_POWERS;
        List<Sample> samples = entries.stream()
                .filter(entry -> !entry.result().flags().contains(Flag.CAPPED))
                .map(entry -> Sample.of(sites(entry), Lifetimes.logarithm(entry.result()), entry.result()))
                .toList();
        long clearFrom = Math.max(metastableFrom(), CriticalRegion.longLivedFrom(Sample.usable(samples)));
        return new Limit(LimitKind.LIFETIME_RATE, terms, theory)
                .of(
                        FitGroup.overSizes(first),
                        samples.stream().map(this::rate).toList(),
                        clearFrom,
                        doubts(first.graph()));
    }

    /** The size from which every point is metastable. */
    private long metastableFrom() {
        return 1
                + entries.stream()
                        .filter(entry -> !CriticalRegion.isMetastable(entry.result()))
                        .mapToLong(InfiniteSize::sites)
                        .max()
                        .orElse(0);
    }

    /** Short loops shift the density of one random graph by O(1/N), like the terms of the fit. Degree 2 is always the ring. */
    static List<Flag> doubts(GraphSpec graph) {
        boolean drawn = graph.isRandom() && graph.draws() == 1 && graph.degree().orElse(0) != 2;
        return drawn ? List.of(Flag.SINGLE_DRAW) : List.of();
    }

    /** On the complete graph, mean field is exact in this limit. */
    private TheoryValue theory(Function<BestEstimate, Estimate> quantity, TheoryValue.Method method) {
        TheoryValue.Method named = first.graph().isComplete() ? TheoryValue.Method.EXACT : method;
        return series.map(known -> BestEstimate.ifUseful(quantity.apply(known), named))
                .orElse(TheoryValue.NONE);
    }

    private Sample rate(Sample logLifetime) {
        double x = logLifetime.x();
        double corrected = logLifetime.estimate().value() - prefactorExponent() * StrictMath.log(x);
        return logLifetime.with(x * corrected, x * logLifetime.estimate().error());
    }

    /**
     * The exponent γ. The escape path may happen at any time, which gives N^(−1/2). On a torus, distant parts can also
     * escape at slightly different times; these long waves give a further factor L = N^(1/D).
     */
    private double prefactorExponent() {
        return first.graph().isLattice() ? 0.5 - 1.0 / first.graph().dimension().orElseThrow() : 0.5;
    }

    private static long sites(SweepResult.Entry entry) {
        return entry.point().graph().sites().orElseThrow();
    }
}
