package plateau.physics.kernel.scalar;

/**
 * Rates in a binary tree of sums, to change or pick one in O(log n). Each sum is added afresh from its two parts, so no
 * rounding is left behind when a large rate goes, and the sums depend on the present rates alone.
 */
final class RateTree {
    /** Node k has the parts 2k and 2k + 1, and rate i is at leaves + i. */
    private final double[] sums;

    private final int leaves;

    RateTree(int rates) {
        leaves = Math.max(1, rates);
        sums = new double[2 * leaves];
    }

    double total() {
        return sums[1];
    }

    void set(int index, double rate) {
        sums[leaves + index] = rate;
        for (int node = (leaves + index) / 2; node > 0; node /= 2) {
            sums[node] = sums[2 * node] + sums[2 * node + 1];
        }
    }

    /** The index that a mark from 0 to the total falls on. Its rate is never 0, whatever the rounding. */
    int pick(double mark) {
        int node = 1;
        double left = mark;
        while (node < leaves) {
            node *= 2;
            if (left >= sums[node] && sums[node + 1] > 0) {
                left -= sums[node++];
            }
        }
        return node - leaves;
    }
}
