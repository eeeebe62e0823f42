package plateau.physics.theory;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;

/**
 * The mean-field π(ρ, t): the action of the likeliest path from an initial density to ρ in the time t. A path of
 * energy E in the {@link PathPotential} has
 *
 * <pre>
 * π = (π0(ρ) − π0(initial))/2 − cost        cost = ∫|dφ| momentum(φ, E) − E·t
 * </pre>
 *
 * <p>The cost is largest, over E, when the path takes exactly the time t. The path goes straight, or makes one detour
 * towards a maximum of the potential, where it can wait at little cost. The one of least cost is the likeliest.
 * Unlike shooting, this holds at ρ = 0 and
 * ρ = 1, at long times, and where several paths compete.
 */
public final class FiniteTimeRateFunction {
    /** Integrals run over φ = low + (high − low)·ease(u), which flattens their singular ends. */
    private static final Quadrature RULE = new Quadrature(0, 0.06, 0.22, 0.5, 0.78, 0.94, 1);

    private static final double[] POSITIONS = RULE.sample(u -> u * u * u * (10 - 15 * u + 6 * u * u));
    private static final double[] WEIGHTS = RULE.weightsWith(u -> 30 * u * u * (1 - u) * (1 - u));
    private static final int DETOURS_TRIED = 16;

    /** π has settled to 1e-15 by then, and a longer time would only magnify the rounding of E. */
    private static final double LONGEST_TIME = 1e15;

    private final MeanField meanField;
    private final PathPotential potential;
    private final double initial;
    private final double time;

    /** For a positive initial density and a positive time. */
    public FiniteTimeRateFunction(double lambda, double initial, double time) {
        meanField = new MeanField(lambda);
        potential = new PathPotential(lambda);
        this.initial = initial;
        this.time = Math.min(time, LONGEST_TIME);
    }

    public double at(double density) {
        Route straight = new Route(Math.min(initial, density), Math.max(initial, density), density);
        double cost = straight.cost();
        double plateau = potential.plateau();
        if (straight.high < plateau) {
            cost = Math.min(cost, straight.cheapestDetour(straight.high, plateau));
        }
        if (straight.low > 0 && (straight.high < plateau || straight.low > plateau)) {
            cost = Math.min(cost, straight.cheapestDetour(straight.low, straight.low > plateau ? plateau : 0));
        }
        return Math.min(0, (meanField.rateFunction(density) - meanField.rateFunction(initial)) / 2 - cost);
    }

    /** ∫ momentum dφ, split at the plateau, where the integrand has a kink. */
    private double crossing(double from, double to, double energy) {
        double plateau = potential.plateau();
        if (from < plateau && plateau < to) {
            return crossing(from, plateau, energy) + crossing(plateau, to, energy);
        }
        double sum = 0;
        for (int i = 0; i < WEIGHTS.length && from < to; i++) {
            sum += WEIGHTS[i] * potential.momentum(Math.min(to, from + (to - from) * POSITIONS[i]), energy);
        }
        return (to - from) * sum;
    }

    private static UnivariatePointValuePair optimum(
            GoalType goal, DoubleUnaryOperator function, double low, double high) {
        return new BrentOptimizer(1e-7, 1e-8)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        goal,
                        new SearchInterval(low, high));
    }

    /** The way between two densities, in either direction, through a turning point that may be one of them. */
    private final class Route {
        private final double low;
        private final double high;
        private final double turn;

        Route(double low, double high, double turn) {
            this.low = low;
            this.high = high;
            this.turn = turn;
        }

        double cost() {
            double lowest = lowestEnergy();
            // The speed is at least E − V and the way at most 2 long, which bounds the energy.
            DoubleUnaryOperator atRoot = root -> costAt(lowest + 2 * root * root / time);
            return Math.max(
                    costAt(lowest), optimum(GoalType.MAXIMIZE, atRoot, 0, 1).getValue());
        }

        /** The cheapest route that turns between one end of this one and a hilltop. */
        double cheapestDetour(double end, double hilltop) {
            DoubleFunction<Route> detour = root -> new Route(low, high, hilltop + (end - hilltop) * root * root * root);
            DoubleUnaryOperator turningCost = root -> detour.apply(root).costAtRest();
            double[] costs = IntStream.rangeClosed(0, DETOURS_TRIED)
                    .mapToDouble(i -> turningCost.applyAsDouble((double) i / DETOURS_TRIED))
                    .toArray();
            double cheapest = Double.POSITIVE_INFINITY;
            for (int i = 0; i <= DETOURS_TRIED; i++) {
                int before = Math.max(0, i - 1);
                int after = Math.min(DETOURS_TRIED, i + 1);
                if (costs[i] <= costs[before] && costs[i] <= costs[after]) {
                    double from = (double) before / DETOURS_TRIED;
                    double to = (double) after / DETOURS_TRIED;
                    double root =
                            optimum(GoalType.MINIMIZE, turningCost, from, to).getPoint();
                    cheapest = Math.min(cheapest, detour.apply(root).cost());
                }
            }
            return cheapest;
        }

        /** The cost of a path that comes to rest at its highest point, as a true one does where it turns. */
        private double costAtRest() {
            return costAt(lowestEnergy());
        }

        private double costAt(double energy) {
            double excursion =
                    crossing(Math.min(turn, low), low, energy) + crossing(high, Math.max(turn, high), energy);
            return crossing(low, high, energy) + 2 * excursion - energy * time;
        }

        private double lowestEnergy() {
            if (low <= potential.plateau() && potential.plateau() <= high) {
                return 0;
            }
            return Math.max(potential.at(turn), Math.max(potential.at(low), potential.at(high)));
        }
    }
}
