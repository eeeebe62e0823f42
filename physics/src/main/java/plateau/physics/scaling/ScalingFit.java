package plateau.physics.scaling;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealVector;
import plateau.physics.result.Estimate;
import plateau.physics.scaling.ScalingProblem.Critical;
import plateau.physics.stats.LeastSquares;

/** The {@link ScalingTerms}, fitted to all three observables at once. They share λc and ν⊥, found by Gauss–Newton steps. */
final class ScalingFit {
    private static final int MOST_STEPS = 25;

    /** The steps end once they are this share of an error. */
    private static final double SETTLED = 0.02;

    private static final double LONGEST_EXPONENT_STEP = 0.2;

    /** Errors from few bins scatter, so χ² is given this much room in each error before a fit counts as bad. */
    private static final double ROOM = 1.2;

    private static final double LEAST_PROBABILITY = 0.001;

    private final ScalingProblem problem;
    private final Critical critical;
    private final LeastSquares solution;
    private final double[] coefficients;

    private ScalingFit(ScalingProblem problem, Critical critical, LeastSquares solution) {
        this.problem = problem;
        this.critical = critical;
        this.solution = solution;
        coefficients = solution.coefficients();
    }

    /** Empty if the samples do not determine the fit, or the steps do not settle. */
    static Optional<ScalingFit> of(List<LatticeSample> samples, Crossing crossing) {
        ScalingProblem problem = new ScalingProblem(samples, crossing);
        Critical critical = new Critical(crossing.lambda(), crossing.exponent());
        for (int step = 0; step < MOST_STEPS; step++) {
            Optional<ScalingFit> fit = step(problem, critical);
            if (fit.isEmpty() || fit.get().isSettled()) {
                return fit;
            }
            critical = fit.get().afterStep();
        }
        return Optional.empty();
    }

    private static Optional<ScalingFit> step(ScalingProblem problem, Critical from) {
        return problem.solve(from, Optional.empty())
                .flatMap(held -> problem.solve(from, Optional.of(held.coefficients())))
                .map(solution -> new ScalingFit(problem, from, solution));
    }

    private boolean isSettled() {
        return IntStream.of(ScalingProblem.STEPS, ScalingProblem.STEPS + 1)
                .allMatch(index -> Math.abs(coefficients[index])
                        < SETTLED * coefficient(index).error());
    }

    private Critical afterStep() {
        double step = coefficients[ScalingProblem.STEPS + 1];
        double share = Math.min(1, LONGEST_EXPONENT_STEP / Math.abs(step));
        return new Critical(
                critical.lambda() + share * coefficients[ScalingProblem.STEPS], critical.exponent() + share * step);
    }

    /** Errors grow with the misfit, and never shrink. */
    private Estimate coefficient(int index) {
        return new Estimate(
                coefficients[index], solution.influence(index).getNorm() * Math.sqrt(Math.max(1, solution.misfit())));
    }

    List<LatticeSample> samples() {
        return problem.samples();
    }

    LeastSquares solution() {
        return solution;
    }

    boolean describesSamples() {
        return solution.probability(ROOM) > LEAST_PROBABILITY;
    }

    Estimate lambda() {
        Estimate step = coefficient(ScalingProblem.STEPS);
        return new Estimate(critical.lambda() + step.value(), step.error());
    }

    /** 1/ν⊥. */
    Estimate exponent() {
        Estimate step = coefficient(ScalingProblem.STEPS + 1);
        return new Estimate(critical.exponent() + step.value(), step.error());
    }

    /** The power of L that the density or the lifetime follows at λc. */
    Estimate power(int observable) {
        return coefficient(ScalingProblem.column(observable, ScalingTerms.LOGARITHM));
    }

    /** ln(m − 1) at λc and infinite size. */
    Estimate level() {
        return coefficient(ScalingProblem.column(ScalingProblem.RATIO, ScalingTerms.CONSTANT));
    }

    /** Each sample's share in the variance of a coefficient. The rest comes from the corrections that the samples leave open. */
    double[] shares(int column) {
        RealVector influence = solution.influence(column).unitVector();
        double[] shares = new double[samples().size()];
        int row = 0;
        for (int index = 0; index < shares.length; index++) {
            RealVector own =
                    influence.getSubVector(row, samples().get(index).values().size());
            shares[index] = own.dotProduct(own);
            row += own.getDimension();
        }
        return shares;
    }

    /** The fitted value of an observable at the size of a sample and any λ. */
    double at(int observable, LatticeSample near, double lambda) {
        double density = at(ScalingProblem.DENSITY, near.side(), lambda, near.particles());
        return at(
                observable,
                near.side(),
                lambda,
                near.particles() * StrictMath.exp(density - near.density().value()));
    }

    private double at(int observable, int side, double lambda, double particles) {
        return ScalingProblem.value(observable, problem.terms(side, lambda, particles, critical), coefficients);
    }
}
