package plateau.physics.scaling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import plateau.physics.result.Estimate;
import plateau.physics.result.Flag;
import plateau.physics.stats.LeastSquares;

/** A polynomial in ln λ through the samples of ln χ around a peak, and its maximum. */
final class PeakFit {
    private static final int GRID = 100;

    /** The curvature at the maximum must be this many times its error. */
    private static final double LEAST_BEND = 8;

    private final List<PeakSample> samples;
    private final LeastSquares solution;
    private final PolynomialFunction polynomial;

    private PeakFit(List<PeakSample> samples, LeastSquares solution) {
        this.samples = samples;
        this.solution = solution;
        polynomial = new PolynomialFunction(solution.coefficients());
    }

    static Optional<PeakFit> of(List<PeakSample> samples, int degree) {
        double[][] rows = new double[samples.size()][degree + 1];
        double[] values = new double[samples.size()];
        for (int row = 0; row < rows.length; row++) {
            Estimate height = samples.get(row).height();
            double place = place(samples, samples.get(row).lambda());
            Arrays.setAll(rows[row], power -> StrictMath.pow(place, power) / height.error());
            values[row] = height.value() / height.error();
        }
        return LeastSquares.of(rows, values).map(solution -> new PeakFit(samples, solution));
    }

    /** ln λ, scaled so that the samples span −1 to 1. */
    private static double place(List<PeakSample> samples, double lambda) {
        return StrictMath.log(lambda / samples.get(0).lambda()) / halfWidth(samples) - 1;
    }

    private static double halfWidth(List<PeakSample> samples) {
        return StrictMath.log(samples.get(samples.size() - 1).lambda()
                        / samples.get(0).lambda())
                / 2;
    }

    List<PeakSample> samples() {
        return samples;
    }

    LeastSquares solution() {
        return solution;
    }

    int degree() {
        return solution.coefficients().length - 1;
    }

    /** χ at any λ. */
    double at(double lambda) {
        return StrictMath.exp(polynomial.value(place(samples, lambda)));
    }

    /** The last coefficient over its error. */
    double significanceOfLastTerm() {
        return Math.abs(solution.coefficients()[degree()]) / error(solution.influence(degree()));
    }

    /**
     * The maximum of a fit.
     *
     * @param noise the part of the error that longer runs would reduce, which leaves out the scatter between draws
     */
    record Maximum(Estimate lambda, double noise, List<Flag> flags) {}

    /** Empty unless the polynomial has one maximum, around which it clearly bends. Noise alone can make a sharp one. */
    Optional<Maximum> maximum() {
        PolynomialFunction slope = polynomial.polynomialDerivative();
        long turns = IntStream.range(-GRID, GRID)
                .filter(step -> (slope.value((double) step / GRID) > 0) != (slope.value((step + 1.0) / GRID) > 0))
                .count();
        if (turns != 1 || slope.value(-1) <= 0) {
            return Optional.empty();
        }
        double place = new BrentSolver(1e-12).solve(100, slope, -1, 1);
        double curvature = slope.polynomialDerivative().value(place);
        if (-curvature < LEAST_BEND * error(solution.influence(derivative(2, place, 1)))) {
            return Optional.empty();
        }
        double lambda = samples.get(0).lambda() * StrictMath.exp((place + 1) * halfWidth(samples));
        RealVector influence = solution.influence(derivative(1, place, -lambda * halfWidth(samples) / curvature));
        double[] shares = influence.unitVector().map(share -> share * share).toArray();
        double noise = influence.getNorm() * (samples.get(0).sharesDraws() ? Math.sqrt(solution.misfit()) : 1);
        return Optional.of(new Maximum(
                new Estimate(lambda, error(influence)),
                noise,
                InheritedFlags.of(samples.stream().map(PeakSample::result).toList(), shares)));
    }

    /** The first or second derivative of each power, times a factor. */
    private double[] derivative(int order, double place, double factor) {
        double[] gradient = new double[degree() + 1];
        for (int power = order; power < gradient.length; power++) {
            gradient[power] = factor * power * (order == 2 ? power - 1 : 1) * StrictMath.pow(place, power - order);
        }
        return gradient;
    }

    /** In an average over draws, each draw's part in the errors of all samples is added up first. */
    private double error(RealVector influence) {
        if (!samples.stream().allMatch(this::hasAllDraws)) {
            return influence.getNorm() * Math.sqrt(Math.max(1, solution.misfit()));
        }
        RealVector byDraw =
                new ArrayRealVector(samples.get(0).result().residuals().rows());
        for (int row = 0; row < samples.size(); row++) {
            RealVector direction = new ArrayRealVector(
                            samples.get(row).result().residuals().column(PeakSample.OBSERVABLE))
                    .unitVector();
            byDraw.combineToSelf(1, influence.getEntry(row), direction);
        }
        return byDraw.getNorm();
    }

    private boolean hasAllDraws(PeakSample sample) {
        return sample.sharesDraws()
                && sample.result().residuals().rows()
                        == samples.get(0).result().residuals().rows();
    }
}
