package plateau.physics.kernel.lanes;

import plateau.physics.random.RandomStream;

/**
 * Picks an index in proportion to its weight, from 64 random bits and without a branch (Walker's method). Each chance is right
 * to 2^−32 of the mean chance.
 */
final class AliasTable {
    /** For each cell, the share that goes to its own index, in units of 2^−32, times 2^31; plus the index that gets the rest. */
    private final long[] cells;

    AliasTable(double[] weights) {
        int count = weights.length;
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        cells = new long[count];
        double[] shares = new double[count];
        // Those with too little are stacked from the bottom of the array, and the others from its top.
        int[] waiting = new int[count];
        int small = 0;
        int large = count;
        for (int index = 0; index < count; index++) {
            cells[index] = index;
            shares[index] = weights[index] / total * count;
            waiting[shares[index] < 1 ? small++ : --large] = index;
        }
        while (small > 0 && large < count) {
            int filled = waiting[--small];
            int donor = waiting[large];
            cells[filled] = Math.min(Math.round(shares[filled] * 0x1p32), (1L << 32) - 1) << 31 | donor;
            shares[donor] -= 1 - shares[filled];
            if (shares[donor] < 1) {
                large++;
                waiting[small++] = donor;
            }
        }
    }

    int pick(long bits) {
        int index = RandomStream.scale(bits, cells.length);
        long cell = cells[index];
        int own = (int) (((RandomStream.remainder(bits, cells.length) >>> 32) - (cell >>> 31)) >> 63);
        int alias = (int) cell & Integer.MAX_VALUE;
        return alias ^ ((alias ^ index) & own);
    }
}
