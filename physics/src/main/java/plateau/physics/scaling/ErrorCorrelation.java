package plateau.physics.scaling;

import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import plateau.physics.result.Table;

/**
 * How the errors of the moment ratio, the density and the lifetime of one point go together. A single point has too few
 * bins to tell, so this is the mean over many.
 */
final class ErrorCorrelation {
    /** The mean does not hold exactly for each point, and a fit must not rely on errors that cancel exactly. */
    private static final double SHRINKAGE = 0.9;

    private ErrorCorrelation() {}

    /** The lower triangular matrix that makes the errors independent, once each value is divided by its own. */
    static double[][] whitening(List<LatticeSample> samples) {
        int count = LatticeSample.OBSERVABLES.size();
        RealMatrix sum = MatrixUtils.createRealMatrix(count, count);
        int points = 0;
        for (LatticeSample sample : samples) {
            Table residuals = sample.result().residuals();
            if (residuals.rows() > 1
                    && residuals.names().containsAll(LatticeSample.OBSERVABLES)
                    && sample.lifetime().isUsable()) {
                RealMatrix directions = MatrixUtils.createRealMatrix(count, residuals.rows());
                for (int row = 0; row < count; row++) {
                    directions.setRowVector(
                            row,
                            new ArrayRealVector(residuals.column(LatticeSample.OBSERVABLES.get(row))).unitVector());
                }
                sum = sum.add(directions.multiplyTransposed(directions));
                points++;
            }
        }
        RealMatrix correlation = sum.scalarMultiply(SHRINKAGE / Math.max(1, points));
        for (int row = 0; row < count; row++) {
            correlation.setEntry(row, row, 1);
        }
        return MatrixUtils.inverse(new CholeskyDecomposition(correlation).getL())
                .getData();
    }
}
