package plateau.physics.theory.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.FieldVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** One round of Arnoldi's method, from the constant vector. */
final class Arnoldi {
    static final int STEPS = 24;

    private Arnoldi() {}

    /** An approximate eigenvector for the eigenvalue with the largest real part; empty if none was found. */
    static Optional<double[]> leadingVector(SparseMatrix matrix) {
        List<double[]> basis = new ArrayList<>();
        RealMatrix projected = MatrixUtils.createRealMatrix(STEPS + 1, STEPS);
        double[] next = Vectors.filled(matrix.size(), 1);
        double length = Math.sqrt(matrix.size());
        while (basis.size() < Math.min(STEPS, matrix.size()) && length > 1e-14 * projected.getEntry(0, 0)) {
            int step = basis.size();
            Vectors.scale(next, 1 / length);
            basis.add(next);
            next = new double[matrix.size()];
            matrix.multiply(basis.get(step), next);
            // Near convergence the first product cancels almost entirely, so it needs a second pass.
            for (int pass = step == 0 ? 2 : 1; pass > 0; pass--) {
                for (int i = 0; i <= step; i++) {
                    double overlap = Vectors.dot(next, basis.get(i));
                    Vectors.addMultiple(next, -overlap, basis.get(i));
                    projected.addToEntry(i, step, overlap);
                }
            }
            length = Math.sqrt(Vectors.dot(next, next));
            projected.setEntry(step + 1, step, length);
        }
        int last = basis.size() - 1;
        return rightmostVector(projected.getSubMatrix(0, last, 0, last)).map(weights -> combination(basis, weights));
    }

    private static Optional<FieldVector<Complex>> rightmostVector(RealMatrix small) {
        try {
            var decomposition = new EigenDecompositionNonSymmetric(small.scalarMultiply(1 / small.getNorm1()), 1e-16);
            Complex[] values = decomposition.getEigenvalues();
            int best = 0;
            for (int i = 1; i < values.length; i++) {
                best = values[i].getReal() > values[best].getReal() ? i : best;
            }
            return values[best].getImaginary() == 0
                    ? Optional.of(decomposition.getEigenvector(best))
                    : Optional.empty();
        } catch (MathRuntimeException notConverged) {
            return Optional.empty();
        }
    }

    private static double[] combination(List<double[]> basis, FieldVector<Complex> weights) {
        double[] vector = new double[basis.get(0).length];
        for (int i = 0; i < basis.size(); i++) {
            Vectors.addMultiple(vector, weights.getEntry(i).getReal(), basis.get(i));
        }
        return vector;
    }
}
