package plateau.physics.replica;

import java.util.List;
import java.util.stream.IntStream;
import plateau.physics.measure.ErrorRule;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Budget;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.stats.Binning;
import plateau.physics.stats.Jackknife;

/** Turns a ledger into observables with error bars and flags. */
public final class Analysis {
    private final boolean cautious;
    private final Budget budget;
    private final boolean fewBins;
    private final PointResult result;

    Analysis(Point point, Budget budget, Ledger ledger) {

        this.budget = budget;
        Measurement measurement = Measures.of(point);
        cautious = measurement.errorRule() == ErrorRule.CAUTIOUS;
        long ticks = ledger.cursors().furthest();
        Binning binning = Binning.of(ledger.rows(), measurement.dependence(ticks));
        fewBins = binning.areFew();
        PointResult derived;
        if (!cautious) {
            derived = measurement.derive(new Jackknife(binning.bins()), ticks);
        } else {
            derived = measurement.derive(
                    Jackknife.widened(binning.bins(), budget.precision().isPresent()), ticks);
            if (!binning.shorterBins().isEmpty()) {
                derived = withErrorsAtLeast(derived, measurement.derive(new Jackknife(binning.shorterBins()), ticks));
            }
        }
        result = derived.flagged(binning.flags());
    }

    private static PointResult withErrorsAtLeast(PointResult result, PointResult bounds) {
        List<Observable> observables = result.observables().stream()
                .map(each -> bounds.observable(each.name())
                        .map(bound ->
                                new Observable(each.name(), each.estimate().withErrorAtLeast(bound.estimate())))
                        .orElse(each))
                .toList();
        List<Estimate> activities = IntStream.range(0, result.activities().size())
                .mapToObj(site -> result.activities()
                        .get(site)
                        .withErrorAtLeast(bounds.activities().get(site)))
                .toList();
        return result.withObservables(observables).withActivities(activities);
    }

    /** The result so far, without the theory's values. */
    public static PointResult of(Point point, Budget budget, Ledger ledger) {
        Analysis analysis = new Analysis(point, budget, ledger);
        if (Schedule.target(point, budget, ledger).isPresent()) {
            return analysis.result.flagged(Flag.PARTIAL);
        }
        boolean missed = budget.precision().isPresent() && !analysis.isPrecise();
        return missed ? analysis.result.flagged(Flag.PRECISION_NOT_REACHED) : analysis.result;
    }

    /** Whether the point may stop before its cap. */
    boolean mayStop() {
        return isPrecise() && (!cautious || (!fewBins && result.flags().stream().noneMatch(Flag::isCuredByLength)));
    }

    /** An error of zero only says that nothing has varied yet, so it does not count. */
    private boolean isPrecise() {
        double error = result.observables().get(0).estimate().error();
        return error > 0
                && error <= budget.precision().orElseThrow()
                && !result.flags().contains(Flag.TOO_SHORT)
                && !result.flags().contains(Flag.FEW_EVENTS);
    }
}
