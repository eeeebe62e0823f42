package plateau.physics.theory;

import java.util.Optional;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.TheoryValue;
import plateau.physics.theory.series.SeriesSum;

/**
 * The best values that all known orders in 1/z give on a large regular graph, each with its uncertainty.
 *
 * <p>ρ* and λc follow the rule of {@link SeriesSum}. Other quantities are known to first order only. Their missing
 * orders are taken to stand to the first as those of ρ* do at the same λ, which gives a rough uncertainty.
 */
public final class BestEstimate {
    /** Near the threshold ρ* is singular, and the series cannot follow it. It then exceeds this share of ρ*. */
    private static final double LARGEST_SHARE_WHEN_ACTIVE = 0.1;

    private static final double LARGEST_USEFUL_SHARE = 0.5;

    /**
     * The sum of the series is smooth, and ρ* is not. So where the uncertainty is the share s of ρ*, the sum misses by up to
     * 1 + 20 s uncertainties. BestEstimateTest holds the simulated densities that show it.
     */
    private static final double WIDENING = 20;

    private final Expansion expansion;
    private final Expansion firstOrder;
    private final Estimate criticalPoint;

    /** For the graph of an expansion, whatever its order. */
    public BestEstimate(Expansion graph) {
        // The tree of degree 2 is the line. There the tree's approximants agree with each other, but not with the
        // truth.
        Family family = graph.family() == Family.TREE && graph.degree() == 2 ? Family.HYPERCUBIC : graph.family();
        expansion = new Expansion(family, graph.degree(), family.highestOrder());
        firstOrder = expansion.atOrder(1);
        criticalPoint = sum(expansion.criticalPointTerms());
    }

    /** Whether an estimate says anything: its uncertainty is at most half of its value. */
    public static boolean isUseful(Estimate estimate) {
        return Double.isFinite(estimate.value())
                && estimate.error() <= LARGEST_USEFUL_SHARE * Math.abs(estimate.value());
    }

    /** As {@link #isUseful}, for a density: the share of empty sites must be known as well. */
    public static boolean isUsefulDensity(Estimate density) {
        return isUseful(density) && isUseful(new Estimate(1 - density.value(), density.error()));
    }

    /** An estimate as a cell of a result file, which is empty unless it is useful. */
    public static TheoryValue ifUseful(Estimate estimate, TheoryValue.Method method) {
        return isUseful(estimate) ? TheoryValue.of(estimate, method) : TheoryValue.NONE;
    }

    /** Empty where no series applies. */
    public static Optional<BestEstimate> of(Point point) {
        return Expansion.of(point).map(BestEstimate::new);
    }

    /** λc of a point's graph, as a cell of a result file. */
    public static TheoryValue criticalPoint(Point point) {
        return of(point)
                .map(series -> ifUseful(series.criticalPoint(), TheoryValue.Method.SERIES))
                .orElse(TheoryValue.NONE);
    }

    public Expansion firstOrder() {
        return firstOrder;
    }

    /** λc; on a tree, the lower of its two thresholds. */
    public Estimate criticalPoint() {
        return criticalPoint;
    }

    /** Whether there is surely a metastable state, which the variance and the rate function describe. */
    public boolean isActive(double lambda) {
        if (isInactive(lambda)) {
            return false;
        }
        Estimate density = densitySeries(lambda);
        return density.error() < LARGEST_SHARE_WHEN_ACTIVE * density.value();
    }

    /** Whether the process surely dies out: λ is two uncertainties below λc, or below its rigorous bound. */
    public boolean isInactive(double lambda) {
        return lambda <= inactiveUpTo();
    }

    private double inactiveUpTo() {
        return Math.max(expansion.lowerBound(), criticalPoint.value() - 2 * criticalPoint.error());
    }

    /** ρ*. Where the phase is in doubt, the uncertainty covers both zero and the value of the series. */
    public Estimate density(double lambda) {
        if (isInactive(lambda)) {
            return new Estimate(0, 0);
        }
        Estimate series = densitySeries(lambda);
        if (isActive(lambda)) {
            return widened(series);
        }
        double value = Math.max(0, series.value());
        return lambda > criticalPoint.value()
                ? new Estimate(value, Math.max(value, series.error()))
                : new Estimate(0, value + series.error());
    }

    private static Estimate widened(Estimate density) {
        double share = Math.min(LARGEST_SHARE_WHEN_ACTIVE, Math.abs(density.error() / density.value()));
        return new Estimate(density.value(), density.error() * (1 + WIDENING * share));
    }

    /** Whether the process is active, but so near its threshold that the uncertainty of ρ* has grown by half. */
    public boolean isNearThreshold(double lambda) {
        return isActive(lambda)
                && density(lambda).error() > 1.5 * densitySeries(lambda).error();
    }

    /** The λ at which ρ* has the given value, strictly between 0 and 1. */
    public Estimate lambdaAt(double density) {
        double above = 0;
        double below = 1 / inactiveUpTo();
        while (below - above > Math.ulp(below)) {
            double inverse = (above + below) / 2;
            if (densitySeries(1 / inverse).value() > density) {
                above = inverse;
            } else {
                below = inverse;
            }
        }
        double lambda = 1 / below;
        // The slope of mean field, 1/λ², is below the true one, so this errs on the safe side.
        double error = widened(densitySeries(lambda)).error() * lambda * lambda;
        return isActive(lambda)
                ? new Estimate(lambda, error)
                : new Estimate(Math.max(lambda, criticalPoint.value()), error + criticalPoint.error());
    }

    /** N·Var(ρ). Its missing orders count double: they grow faster than those of ρ* towards the threshold. */
    public Estimate variance(double lambda) {
        double value = firstOrder.variance(lambda);
        return ofMetastableState(value, 2 * (value - 1 / lambda), lambda);
    }

    /** −π*(0), the growth of ln lifetime per site; NaN where the first order gives no growth. */
    public Estimate lifetimeRate(double lambda) {
        double value = firstOrder.lifetimeRate(lambda);
        return ofMetastableState(value, value + new MeanField(lambda).rateFunction(0), lambda);
    }

    /** −N·π*(0). The uncertainty includes ½ ln N for the prefactor of the lifetime, which is not known. */
    public Estimate logLifetime(double lambda, double sites) {
        Estimate rate = lifetimeRate(lambda);
        return new Estimate(sites * rate.value(), sites * rate.error() + StrictMath.log(sites) / 2);
    }

    /** A first-order quantity that exists in the active phase only, from its value and its term in 1/z. */
    public Estimate ofMetastableState(double value, double firstOrderTerm, double lambda) {
        double error = missingOrders(lambda) * Math.abs(firstOrderTerm);
        return new Estimate(value, isActive(lambda) ? error : Math.max(error, Math.abs(value)));
    }

    /** The size of all higher orders of ρ* over that of its first. Below λc, the ratio at λc stands in. */
    public double missingOrders(double lambda) {
        if (expansion.order() == 0) {
            return 0;
        }
        double[] terms = expansion.densityTerms(Math.max(lambda, criticalPoint.value()));
        Estimate all = sum(terms);
        return (Math.abs(all.value() - terms[0] - terms[1]) + all.error()) / Math.abs(terms[1]);
    }

    private Estimate densitySeries(double lambda) {
        return sum(expansion.densityTerms(lambda));
    }

    private Estimate sum(double[] terms) {
        return expansion.order() == 0
                ? new Estimate(terms[0], 0)
                : SeriesSum.of(expansion.family().series(), terms);
    }
}
