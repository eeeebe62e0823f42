package plateau.physics.replica;

import plateau.physics.measure.Measurement;
import plateau.physics.measure.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Point;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;
import plateau.physics.stats.Binning;
import plateau.physics.stats.Jackknife;

/** Turns a ledger into observables with error bars and flags. */
public final class Analysis {
    private Analysis() {}

    /** The result so far, without the theory's values. */
    public static PointResult of(Point point, Budget budget, Ledger ledger) {
        PointResult result = ofTallies(point, ledger);
        if (Schedule.target(point, budget, ledger).isPresent()) {
            return result.flagged(Flag.PARTIAL);
        }
        boolean missed = budget.precision().isPresent() && !isPrecise(result, budget);
        return missed ? result.flagged(Flag.PRECISION_NOT_REACHED) : result;
    }

    static PointResult ofTallies(Point point, Ledger ledger) {
        Measurement measurement = Measures.of(point);
        long ticks = ledger.cursors().furthest();
        Binning binning = Binning.of(ledger.rows(), measurement.dependence(ticks));
        PointResult result = measurement.derive(new Jackknife(binning.bins()), ticks);
        for (Flag flag : binning.flags()) {
            result = result.flagged(flag);
        }
        return result;
    }

    /** An error of zero only says that nothing has varied yet, so it does not count. */
    static boolean isPrecise(PointResult result, Budget budget) {
        double error = result.observables().get(0).estimate().error();
        return error > 0
                && error <= budget.precision().orElseThrow()
                && !result.flags().contains(Flag.TOO_SHORT);
    }
}
