package plateau.physics.kernel.conserved;

/**
 * A cube of the lattice in one to three dimensions, with one bit for each site.
 *
 * <p>A site is a long. Its lowest 31 bits are the number of its bit, and above them lies a field for each coordinate. A step is then
 * one addition, and a coordinate that leaves the cube sets the top bit of its field, in the site or in its difference from the far corner.
 */
final class LatticeBox {
    static final int MOST_DIMENSIONS = 3;

    /** The largest cube has 2 to this power sites, and takes 128 MB. */
    static final int MOST_BITS = 30;

    private static final int INDEX_BITS = MOST_BITS + 1;
    private static final int WORD_BITS = 6;

    final long[] words;

    /** What a step adds to a site. Direction 2a steps up axis a, and 2a + 1 steps down. */
    final long[] steps;

    private final int bits;
    private final int fieldBits;
    private final long farCorner;
    private final long topBits;

    /** An empty cube of up to 2^bits sites. */
    LatticeBox(int dimension, int bits) {
        this.bits = bits;
        fieldBits = (Long.SIZE - INDEX_BITS) / dimension;
        words = new long[1 << (bits - WORD_BITS)];
        steps = new long[2 * dimension];
        int side = side(dimension, bits);
        long units = 0;
        long stride = 1;
        for (int axis = 0; axis < dimension; axis++) {
            long unit = 1L << (INDEX_BITS + axis * fieldBits);
            steps[2 * axis] = unit + stride;
            steps[2 * axis + 1] = -(unit + stride);
            units += unit;
            stride *= side;
        }
        farCorner = units * (side - 1) + ((1L << INDEX_BITS) - 1);
        topBits = units << (fieldBits - 1);
    }

    /** It is odd, so that rows do not compete for the same places in the cache. */
    static int side(int dimension, int bits) {
        return ((int) StrictMath.pow(2, (double) bits / dimension) - 1) | 1;
    }

    int bits() {
        return bits;
    }

    /** The word that holds the bit {@code 1L << site}. */
    static int word(long site, long[] words) {
        return (int) (site >>> WORD_BITS) & (words.length - 1);
    }

    boolean isOutside(long site) {
        return ((site | (farCorner - site)) & topBits) != 0;
    }

    int coordinate(long site, int axis) {
        return (int) ((site >>> (INDEX_BITS + axis * fieldBits)) & ((1L << fieldBits) - 1));
    }

    /** Fills an empty site, or empties an occupied one. */
    void flip(long site) {
        words[word(site, words)] ^= 1L << site;
    }
}
