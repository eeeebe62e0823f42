package plateau.physics.theory.series;

import plateau.physics.result.Estimate;

/**
 * The rule that turns the known terms of a series into a value with an uncertainty. Each order gives an approximant.
 * The value is the approximant that differs least from the three before it, and that difference is the uncertainty.
 *
 * <p>The tree's series converge, and their approximants are Padé's. The lattice's diverge and give Padé approximants
 * with spurious poles, so theirs are the partial sums, and the rule stops near the smallest terms.
 */
public final class SeriesSum {
    /** One or two terms can be small by accident, where the terms change sign. */
    private static final int ORDERS_COMPARED = 3;

    private static final double ROUNDING = 1e-15;

    private SeriesSum() {}

    public static Estimate of(SeriesGraph graph, double[] terms) {
        double[] sums = terms.clone();
        for (int order = 1; order < sums.length; order++) {
            sums[order] += sums[order - 1];
        }
        double[] approximants = graph == SeriesGraph.TREE ? pade(sums) : sums;
        Estimate best = new Estimate(sums[0], Double.POSITIVE_INFINITY);
        for (int order = ORDERS_COMPARED; order < approximants.length; order++) {
            double change = ROUNDING;
            for (int back = 1; back <= ORDERS_COMPARED; back++) {
                change = Math.max(change, Math.abs(approximants[order] - approximants[order - back]));
            }
            best = change <= best.error() ? new Estimate(approximants[order], change) : best;
        }
        return best;
    }

    /**
     * The approximants [0/0], [1/0], [1/1], [2/1] and so on, by Wynn's ε algorithm. It divides by zero once they
     * have converged to the last digit, and the one before then stands in.
     */
    private static double[] pade(double[] sums) {
        double[] approximants = sums.clone();
        double[] before = new double[sums.length + 1];
        double[] column = sums;
        for (int depth = 1; depth < sums.length; depth++) {
            double[] next = new double[column.length - 1];
            for (int row = 0; row < next.length; row++) {
                next[row] = before[row + 1] + 1 / (column[row + 1] - column[row]);
            }
            for (int row = 0; depth % 2 == 0 && row < Math.min(2, next.length); row++) {
                approximants[depth + row] = Double.isFinite(next[row]) ? next[row] : approximants[depth + row - 1];
            }
            before = column;
            column = next;
        }
        return approximants;
    }
}
