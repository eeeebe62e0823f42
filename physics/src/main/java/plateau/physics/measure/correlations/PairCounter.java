package plateau.physics.measure.correlations;

import java.util.Arrays;
import plateau.physics.graph.FiniteLattice;

/**
 * Counts the pairs of particles at each distance along the axes of a periodic lattice. Each row of the lattice is a string of
 * bits, with its start repeated after its end, so one AND compares 64 sites. Only words that hold a particle are visited.
 */
final class PairCounter {
    private final FiniteLattice lattice;
    private final int reach;
    private final int wordsPerRow;

    /** The particles; and the same with the repeats. Both are empty between calls. */
    private final long[] once;

    private final long[] repeated;

    /** Takes the largest distance, in cells. */
    PairCounter(FiniteLattice lattice, int reach) {
        this.lattice = lattice;
        this.reach = reach;
        wordsPerRow = wordsPerRow(lattice, reach);
        once = new long[lattice.places() / lattice.side() * wordsPerRow];
        repeated = new long[once.length];
    }

    private static int wordsPerRow(FiniteLattice lattice, int reach) {
        return (lattice.side() + reach) / Long.SIZE + 2;
    }

    static long memory(FiniteLattice lattice, int reach) {
        return 2L * Long.BYTES * (lattice.places() / lattice.side()) * wordsPerRow(lattice, reach);
    }

    /** The words of one axis that so many particles can fill. */
    double words(double particles) {
        return Math.min(particles, (double) lattice.places() / lattice.side() * Math.ceil(lattice.side() / 64.0));
    }

    /** For each distance from 0, the pairs along all axes together. */
    long[] count(int[] places) {
        long[] pairs = new long[reach + 1];
        int[] words = new int[places.length];
        int stride = lattice.lattice().sitesPerCell();
        for (int axis = 0; axis < lattice.lattice().dimension(); axis++, stride *= lattice.side()) {
            int filled = fill(places, stride, words);
            for (int index = 0; index < filled; index++) {
                compare(words[index], pairs);
            }
            for (int index = 0; index < filled; index++) {
                clear(words[index]);
            }
        }
        return pairs;
    }

    /** Sets the bits for the axis along which places are a stride apart, and lists the words that it fills. */
    private int fill(int[] places, int stride, int[] words) {
        int side = lattice.side();
        int filled = 0;
        for (int place : places) {
            int upper = place / stride;
            int beyond = upper / side;
            int x = upper - beyond * side;
            int row = (beyond * stride + place - upper * stride) * wordsPerRow;
            int word = row + (x >>> 6);
            words[filled] = word;
            filled += once[word] == 0 ? 1 : 0;
            once[word] |= 1L << x;
            repeated[word] |= 1L << x;
            if (x < reach) {
                repeated[row + ((x + side) >>> 6)] |= 1L << (x + side);
            }
        }
        return filled;
    }

    private void compare(int word, long[] pairs) {
        long own = once[word];
        for (int distance = 0; distance < pairs.length; distance++) {
            int from = word + (distance >>> 6);
            pairs[distance] +=
                    Long.bitCount(own & (repeated[from] >>> distance | repeated[from + 1] << 1 << ~distance));
        }
    }

    private void clear(int word) {
        once[word] = 0;
        repeated[word] = 0;
        if (word % wordsPerRow * Long.SIZE < reach) {
            int repeat = word + lattice.side() / Long.SIZE;
            Arrays.fill(repeated, repeat, repeat + 2, 0);
        }
    }
}
