package plateau.physics.extrapolation;

import java.util.List;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import plateau.physics.result.Estimate;

/** The weighted least-squares fit y = limit + Σ c·term(x). It needs more samples than terms. */
final class Fit {
    private final List<Sample> samples;
    private final List<Term> terms;
    /** Taken off every value, so that rounding errors scale with their spread and not with their size. */
    private final double offset;

    private final RealVector coefficients;
    private final double error;
    private final double chiSquared;

    Fit(List<Sample> samples, List<Term> terms) {
        this.samples = List.copyOf(samples);
        this.terms = List.copyOf(terms);
        offset = samples.get(samples.size() - 1).estimate().value();
        RealMatrix design = new Array2DRowRealMatrix(samples.size(), terms.size() + 1);
        RealVector values = new ArrayRealVector(samples.size());
        for (int row = 0; row < samples.size(); row++) {
            Estimate estimate = samples.get(row).estimate();
            design.setRowVector(row, basis(samples.get(row).x()).mapDivide(estimate.error()));
            values.setEntry(row, (estimate.value() - offset) / estimate.error());
        }
        QRDecomposition factors = new QRDecomposition(design);
        // With the limit in the last column, its variance is 1 / (the last diagonal element of R)².
        error = 1 / Math.abs(factors.getR().getEntry(terms.size(), terms.size()));
        boolean solvable = factors.getSolver().isNonSingular();
        coefficients = solvable ? factors.getSolver().solve(values) : new ArrayRealVector(terms.size() + 1, Double.NaN);
        RealVector residuals = design.operate(coefficients).subtract(values);
        chiSquared = degreesOfFreedom() == 0 && solvable ? 0 : residuals.dotProduct(residuals);
    }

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
        return offset + basis(x).dotProduct(coefficients);
    }

    /** The value at x = 0. */
    Estimate limit() {
        return new Estimate(at(0), error);
    }

    double chiSquared() {
        return chiSquared;
    }

    int degreesOfFreedom() {
        return samples.size() - terms.size() - 1;
    }

    /** The chance that a right model gives a larger χ². It needs a degree of freedom. */
    double probability() {
        return 1 - new ChiSquaredDistribution(degreesOfFreedom()).cumulativeProbability(chiSquared);
    }
}
