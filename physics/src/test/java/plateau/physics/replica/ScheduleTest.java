package plateau.physics.replica;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import plateau.physics.Simulation;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Complete;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Point;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;

class ScheduleTest {
    private static final Point POINT = Simulation.stationary(new Complete(100), 2, Kernel.SCALAR);

    private static Budget upTo(long cap) {
        return new Budget(3, cap, OptionalDouble.of(1e-3));
    }

    @Test
    void precisionStopsAtTheSamePlaceUnderAnyCap() {
        Ledger ledger = Simulation.ledger(POINT, upTo(100_000));
        PointResult result = Analysis.of(POINT, upTo(100_000), ledger);
        assertThat(result.flags()).isEmpty();
        assertThat(Simulation.estimate(result, "density").error()).isBetween(5e-4, 1e-3);
        assertThat(Simulation.ledger(POINT, upTo(7_777_777)).toBytes()).isEqualTo(ledger.toBytes());
    }

    @Test
    void aSmallerPrecisionGoesOnFromTheStoredStateOfALargerOne() {
        Budget coarse = new Budget(3, 100_000, OptionalDouble.of(3e-3));
        Ledger stored = Simulation.ledger(POINT, coarse);
        assertThat(Schedule.storageKey(POINT, upTo(100_000))).isEqualTo(Schedule.storageKey(POINT, coarse));
        assertThat(Schedule.target(POINT, upTo(100_000), stored).orElseThrow())
                .isGreaterThan(stored.cursor(0))
                .isLessThanOrEqualTo(stored.cursor(0) * 5 / 4);
    }

    @Test
    void aCapThatComesFirstIsFlaggedAndCanBeRaised() {
        Ledger ledger = Simulation.ledger(POINT, upTo(100));
        assertThat(Analysis.of(POINT, upTo(100), ledger).flags()).containsExactly(Flag.PRECISION_NOT_REACHED);
        assertThat(Schedule.target(POINT, upTo(100_000), ledger)).hasValue(112);
    }
}
