package plateau.physics.measure;

import java.util.Optional;
import java.util.function.Supplier;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Point;
import plateau.physics.stats.Dependence;
import plateau.physics.stats.Sums;

/** Finds more on the walk of another measurement, and changes neither its path nor its numbers. */
public interface AddedMeasurement extends Measurement {
    Measurement base();

    @Override
    default double stepsPerTick() {
        return base().stepsPerTick();
    }

    @Override
    default double steps(double ticks) {
        return base().steps(ticks);
    }

    @Override
    default Point point() {
        return base().point();
    }

    @Override
    default ParticleLaw law(Sums total) {
        return base().law(total);
    }

    @Override
    default Optional<PartChances> parts(Sums total) {
        return base().parts(total);
    }

    @Override
    default long warmupTicks() {
        return base().warmupTicks();
    }

    @Override
    default Optional<String> warning(Budget budget) {
        return base().warning(budget);
    }

    @Override
    default boolean canContinue(Supplier<Sums> stored) {
        return base().canContinue(stored);
    }

    @Override
    default Dependence dependence(long ticks) {
        return base().dependence(ticks);
    }
}
