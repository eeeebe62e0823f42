package plateau.physics.graph;

import plateau.physics.random.RandomStream;

/**
 * The unbounded Cayley tree. Each direction is its own pseudo-random pairing of all keys: scramble, flip a fixed set of bits,
 * unscramble. Two steps in one direction cancel, and any other path returns with a chance of about 2^−64.
 */
public final class KeyedTree implements KeyedGraph {
    // The multipliers of the MurmurHash3 finaliser, and their inverses modulo 2^64.
    private static final long FIRST = 0xff51afd7ed558ccdL;
    private static final long SECOND = 0xc4ceb9fe1a85ec53L;
    private static final long FIRST_INVERSE = 0x4f74430c22a54005L;
    private static final long SECOND_INVERSE = 0x9cb4b2f8129337dbL;

    private final long[] salts;

    public KeyedTree(int degree, RandomStream random) {
        salts = new long[degree];
        for (int direction = 0; direction < degree; direction++) {
            salts[direction] = random.bits();
        }
    }

    @Override
    public int degree() {
        return salts.length;
    }

    @Override
    public long neighbour(long site, int direction) {
        long salt = salts[direction];
        long scrambled = fold(fold(site + salt) * FIRST) * SECOND;
        return fold(fold((scrambled ^ FIRST) * SECOND_INVERSE) * FIRST_INVERSE) - salt;
    }

    /** Mixes the high half into the low half; its own inverse. */
    private static long fold(long bits) {
        return bits ^ (bits >>> 32);
    }

    @Override
    public long nextStart(long previous, RandomStream random) {
        return neighbour(previous, random.below(salts.length));
    }
}
