package plateau.physics.kernel.restart;

import java.util.Arrays;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;

/**
 * How one generation of lives leads to the next, between classes of configurations. Its entry (a, b) is the mean time that a life
 * which began in the class a spends in b. In the quasi-stationary state lives begin where time is spent, so the chances of the
 * classes are its leading eigenvector. Restarts from a pool find that one generation at a time, which takes very long if two
 * parts of a graph live almost equally long. Powers of the matrix find it at once. Reactor physics calls it the fission matrix.
 *
 * <p>A long life is cut into stretches, so that a run with few deaths still has many starts. With the deaths D, the stretches C
 * that went on in each class, and the times F, all by the class in which the stretch began, the matrix is (D + ΣC − C)⁻¹F.
 */
public final class GenerationMatrix {
    /**
     * Lifetimes that differ by less than their noise cannot be ranked, and the leading eigenvector would follow the luckier one.
     * So the generations stop at this many over the relative noise. bench/hard-graphs.sh measures the outcome.
     */
    private static final double GENERATIONS_TIMES_NOISE = 1.5;

    private static final int FEWEST_GENERATIONS = 8;
    private static final double SETTLED = 1e-13;

    private final RealMatrix times;

    /** The mean number of stretches in each class, for a life that began in each. */
    private final RealMatrix stretches;

    private final RealMatrix generation;

    /** Takes the tallies. Every class must have deaths, if only a fraction of one. */
    public GenerationMatrix(double[] deaths, double[][] continued, double[][] times) {
        RealMatrix ends = MatrixUtils.createRealDiagonalMatrix(deaths);
        for (int from = 0; from < deaths.length; from++) {
            for (int to = 0; to < deaths.length; to++) {
                if (to != from) {
                    ends.addToEntry(from, from, continued[from][to]);
                    ends.addToEntry(from, to, -continued[from][to]);
                }
            }
        }
        this.times = MatrixUtils.createRealMatrix(times);
        stretches = new LUDecomposition(ends, 0).getSolver().getInverse();
        generation = stretches.multiply(this.times);
    }

    /** As many as are resolved if the part with the most deaths has so many. */
    public static int generations(double deaths) {
        return (int) Math.max(FEWEST_GENERATIONS, GENERATIONS_TIMES_NOISE * Math.sqrt(deaths / 2));
    }

    /** The mean time that a life spends in the class in which it began. */
    double timeAtHome(int home) {
        return generation.getEntry(home, home);
    }

    /** The chance that a life begins in each class, so many generations after the run itself. */
    public double[] starts(int generations) {
        double[] chances = new double[times.getRowDimension()];
        Arrays.fill(chances, 1);
        chances = normalised(times.preMultiply(chances));
        double[][] power = generation.getData();
        for (int left = generations; left > 0; left >>= 1) {
            double[] later = normalised(product(chances, power));
            if (MathArrays.distance1(later, chances) < SETTLED) {
                break;
            }
            chances = left % 2 == 1 ? later : chances;
            power = squared(power);
        }
        return chances;
    }

    /** Up to a factor, which keeps it from overflowing. */
    private static double[][] squared(double[][] matrix) {
        double[][] square = new double[matrix.length][];
        double all = 0;
        for (int row = 0; row < matrix.length; row++) {
            square[row] = product(matrix[row], matrix);
            all += sum(square[row]);
        }
        for (double[] row : square) {
            MathArrays.scaleInPlace(1 / all, row);
        }
        return square;
    }

    private static double[] product(double[] vector, double[][] matrix) {
        double[] product = new double[vector.length];
        for (int row = 0; row < vector.length; row++) {
            // Numbers near the end of the range of a double take a hundred times longer.
            for (int column = 0; column < product.length && vector[row] > 1e-100; column++) {
                product[column] += vector[row] * matrix[row][column];
            }
        }
        return product;
    }

    /** The weights that turn the tallies of each class into those of one life with such a start. */
    public double[] weights(double[] starts) {
        return stretches.preMultiply(starts);
    }

    double lifetime(double[] starts) {
        return sum(generation.preMultiply(starts));
    }

    /** Rounding can leave a chance just below 0. */
    private static double[] normalised(double[] values) {
        double sum = sum(values);
        return Arrays.stream(values).map(value -> Math.max(0, value / sum)).toArray();
    }

    /** A plain loop, since the rounding of a stream's sum differs between releases of Java. */
    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
