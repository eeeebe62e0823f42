package plateau.physics.theory.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import plateau.physics.graph.Components;

/**
 * The largest eigenvalue of a matrix without negative entries that need not be symmetric.
 *
 * <p>It is the largest among the strong components. Within one, it lies between the least and the largest row sum
 * (Collatz and Wielandt), and replacing M(i, j) by M(i, j)·x(j)/x(i) does not change it. So the matrix is rescaled by
 * ever better eigenvectors x until its row sums agree. The error is then rigorous, however the vectors were found.
 */
final class PerronRoot {
    private static final double TOLERANCE = 1e-10;
    private static final int POWER_STEPS = 24;
    private static final long WORK = 4_000_000_000L;
    private static final int ROUNDS_ALWAYS_ALLOWED = 12;
    private static final int MOST_ROUNDS = 2000;
    /** Smaller entries of an approximate eigenvector are mostly rounding. */
    private static final double SMALLEST_SHARE = 1e-8;

    private SparseMatrix matrix;
    private double lower;
    private double upper = Double.POSITIVE_INFINITY;

    /** Starts from the lower bound that other components have reached. */
    private PerronRoot(SparseMatrix matrix, double lower) {
        this.matrix = matrix;
        this.lower = lower;
        rescale(Vectors.filled(matrix.size(), 1));
    }

    static Solution of(SparseMatrix matrix, Components strong) {
        int[][] members = new int[strong.count()][];
        Arrays.setAll(members, component -> new int[strong.size(component)]);
        int[] filled = new int[strong.count()];
        int[] place = new int[matrix.size()];
        for (int site = 0; site < place.length; site++) {
            place[site] = filled[strong.of(site)]++;
            members[strong.of(site)][place[site]] = site;
        }
        double lower = 0;
        double upper = 0;
        for (int component : largestFirst(strong)) {
            PerronRoot root = new PerronRoot(
                    matrix.block(members[component], site -> strong.of(site) == component ? place[site] : -1), lower);
            root.narrow();
            lower = root.lower;
            upper = Math.max(upper, root.upper);
        }
        return new Solution((lower + upper) / 2, Math.abs(upper - lower) / 2);
    }

    /** Single sites have the eigenvalue 0, and are left out. */
    private static int[] largestFirst(Components strong) {
        return IntStream.range(0, strong.count())
                .filter(component -> strong.size(component) > 1)
                .boxed()
                .sorted(Comparator.comparingInt(component -> -strong.size(component)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Powers are cheap and get small entries right. Arnoldi's method separates close eigenvalues. */
    private void narrow() {
        long cost =
                (POWER_STEPS + Arnoldi.STEPS) * matrix.cost() + (long) Arnoldi.STEPS * Arnoldi.STEPS * matrix.size();
        long rounds = Math.min(MOST_ROUNDS, Math.max(ROUNDS_ALWAYS_ALLOWED, WORK / cost));
        for (int round = 0; round < rounds && !isNarrow(); round++) {
            double before = upper - lower;
            rescale(powers());
            if (!isNarrow() && upper - lower > before / 100) {
                Arnoldi.leadingVector(matrix).ifPresent(this::rescaleByMagnitudes);
            }
        }
    }

    private boolean isNarrow() {
        return upper - lower <= TOLERANCE * upper;
    }

    /** The shift damps the eigenvalues of the same size that a periodic graph has. */
    private double[] powers() {
        double[] vector = Vectors.filled(matrix.size(), 1);
        double[] product = new double[vector.length];
        for (int step = 0; step < POWER_STEPS; step++) {
            matrix.multiply(vector, product);
            double growth = Vectors.mean(product) / Vectors.mean(vector);
            Vectors.scale(vector, 0.2);
            Vectors.addMultiple(vector, 0.8 / growth, product);
        }
        return vector;
    }

    private void rescaleByMagnitudes(double[] vector) {
        double largest = Arrays.stream(vector).map(Math::abs).max().orElseThrow();
        if (largest > 0 && Double.isFinite(largest)) {
            Arrays.setAll(vector, site -> Math.max(SMALLEST_SHARE, Math.abs(vector[site]) / largest));
            rescale(vector);
        }
    }

    private void rescale(double[] vector) {
        matrix = matrix.map((row, column, value) -> value * (vector[column] / vector[row]));
        DoubleSummaryStatistics sums = Arrays.stream(matrix.rowSums()).summaryStatistics();
        lower = Math.max(lower, sums.getMin());
        upper = Math.min(upper, sums.getMax());
    }
}
