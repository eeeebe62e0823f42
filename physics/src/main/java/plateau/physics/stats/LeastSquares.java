package plateau.physics.stats;

import java.util.Optional;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** A linear fit to rows that are already divided by their errors. */
public final class LeastSquares {
    private static final double SINGULAR = 1e-9;

    private final RealMatrix design;
    private final RealMatrix triangle;
    private final double[] coefficients;
    private final double chiSquared;

    private LeastSquares(RealMatrix design, RealMatrix triangle, RealVector coefficients, RealVector values) {
        this.design = design;
        this.triangle = triangle;
        this.coefficients = coefficients.toArray();
        RealVector residuals = design.operate(coefficients).subtract(values);
        chiSquared = residuals.dotProduct(residuals);
    }

    /** Empty unless the rows determine every coefficient. */
    public static Optional<LeastSquares> of(double[][] rows, double[] values) {
        if (rows.length == 0 || rows.length < rows[0].length) {
            return Optional.empty();
        }
        RealMatrix design = new Array2DRowRealMatrix(rows, false);
        QRDecomposition factors = new QRDecomposition(design);
        int last = rows[0].length - 1;
        RealMatrix triangle = factors.getR().getSubMatrix(0, last, 0, last);
        for (int column = 0; column <= last; column++) {
            if (!(Math.abs(triangle.getEntry(column, column))
                    > SINGULAR * triangle.getColumnVector(column).getNorm())) {
                return Optional.empty();
            }
        }
        RealVector right = new ArrayRealVector(values);
        return Optional.of(
                new LeastSquares(design, triangle, factors.getSolver().solve(right), right));
    }

    public double[] coefficients() {
        return coefficients.clone();
    }

    public double chiSquared() {
        return chiSquared;
    }

    public int degreesOfFreedom() {
        return design.getRowDimension() - design.getColumnDimension();
    }

    /** χ² for each degree of freedom; 0 if there is none. */
    public double misfit() {
        return degreesOfFreedom() == 0 ? 0 : chiSquared / degreesOfFreedom();
    }

    /** The chance that a right model gives a larger χ², if each error may be too small by a factor. */
    public double probability(double factor) {
        return degreesOfFreedom() == 0
                ? 1
                : 1
                        - new ChiSquaredDistribution(degreesOfFreedom())
                                .cumulativeProbability(chiSquared / factor / factor);
    }

    /**
     * How far one error of each row moves a function of the coefficients, given its gradient. For independent rows the
     * norm is the function's error.
     */
    public RealVector influence(double[] gradient) {
        RealVector solved = new ArrayRealVector(gradient);
        MatrixUtils.solveLowerTriangularSystem(triangle.transpose(), solved);
        MatrixUtils.solveUpperTriangularSystem(triangle, solved);
        return design.operate(solved);
    }

    /** The same for one coefficient. */
    public RealVector influence(int coefficient) {
        double[] gradient = new double[coefficients.length];
        gradient[coefficient] = 1;
        return influence(gradient);
    }
}
