package plateau.physics.extrapolation;

import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import plateau.physics.result.Estimate;
import plateau.physics.stats.LeastSquares;

/** The weighted least-squares fit y = limit + Σ c·term(x). It needs more samples than terms. */
final class Fit {
    private final List<Sample> samples;
    private final List<Term> terms;
    /** Taken off every value, so that rounding errors scale with their spread and not with their size. */
    private final double offset;

    /** Empty if the samples cannot tell the terms apart. */
    private final Optional<LeastSquares> solution;

    Fit(List<Sample> samples, List<Term> terms) {
        this.samples = List.copyOf(samples);
        this.terms = List.copyOf(terms);
        offset = samples.get(samples.size() - 1).estimate().value();
        double[][] rows = new double[samples.size()][];
        double[] values = new double[samples.size()];
        for (int row = 0; row < samples.size(); row++) {
            Estimate estimate = samples.get(row).estimate();
            rows[row] = basis(samples.get(row).x()).mapDivide(estimate.error()).toArray();
            values[row] = (estimate.value() - offset) / estimate.error();
        }
        solution = LeastSquares.of(rows, values);
    }

    /** The terms, then 1 for the limit. */
    private RealVector basis(double x) {
        RealVector basis = new ArrayRealVector(terms.size() + 1, 1.0);
        for (int index = 0; index < terms.size(); index++) {
            basis.setEntry(index, terms.get(index).at(x));
        }
        return basis;
    }

    List<Sample> samples() {
        return samples;
    }

    List<Term> terms() {
        return terms;
    }

    double at(double x) {
        return solution.map(fit -> offset + basis(x).dotProduct(new ArrayRealVector(fit.coefficients())))
                .orElse(Double.NaN);
    }

    /** The value at x = 0. */
    Estimate limit() {
        return new Estimate(
                at(0),
                solution.map(fit -> fit.influence(terms.size()).getNorm()).orElse(Double.POSITIVE_INFINITY));
    }

    double chiSquared() {
        return solution.map(fit -> degreesOfFreedom() == 0 ? 0 : fit.chiSquared())
                .orElse(Double.NaN);
    }

    int degreesOfFreedom() {
        return samples.size() - terms.size() - 1;
    }

    /** The chance that a right model gives a larger χ². */
    double probability() {
        return solution.map(fit -> fit.probability(1)).orElse(Double.NaN);
    }
}
