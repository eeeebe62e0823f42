package plateau.physics.measure;

import java.util.Optional;
import java.util.function.Supplier;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.Point;
import plateau.physics.random.RandomStream;
import plateau.physics.result.PointResult;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Dependence;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/** A measure at one point. Immutable, and cheap to make. */
public interface Measurement {
    /** The point that is run, pinned to its kernel. */
    Point point();

    /** The kernel and its version, as they are stored. */
    default String kernel() {
        return point().pinnedKernel().orElseThrow().toString();
    }

    default ErrorRule errorRule() {
        return ErrorRule.CAUTIOUS;
    }

    /** The law of the particle number that the observables of a stationary run with these sums are taken from. */
    default ParticleLaw law(Sums total) {
        return ParticleLaw.SAMPLED;
    }

    /** The chances of the parts in a stationary run with these sums; empty if it does not tell parts apart. */
    default Optional<PartChances> parts(Sums total) {
        return Optional.empty();
    }

    /** The ticks that a replica discards at its start. */
    default long warmupTicks() {
        return 0;
    }

    /** A rough guess at the effort of one tick. */
    double stepsPerTick();

    /** A rough guess at the effort of so many ticks of a replica, from its first. */
    default double steps(double ticks) {
        return ticks * stepsPerTick();
    }

    /** About the most bytes that a walk takes, without its graph. */
    long memory();

    /** About the bytes of the tally of one stretch of a run. A point keeps up to 128 of them. */
    default long tallyBytes() {
        return 50;
    }

    /** What a user should know before running this. */
    default Optional<String> warning(Budget budget) {
        return Optional.empty();
    }

    /** A walk before its first tick, for {@link Walks}. The replica saves the stream and the counters. */
    Walk start(Graphs graphs, RandomStream random, Counters counters);

    /** Tallies a tick that has no particle from its start, as on a lattice that dilution has emptied. */
    default void tallyEmptyTick(Counters counters) {}

    /** Whether stored tallies, perhaps from before the campaign grew, are what this measurement would tally too. */
    default boolean canContinue(Supplier<Sums> stored) {
        return true;
    }

    /** How the ticks depend on each other in replicas of this length. */
    Dependence dependence(long ticks);

    /** The observables, the main one first, from replicas of this length. They are NaN while nothing is tallied. */
    PointResult derive(Jackknife bins, long ticks);
}
