package plateau.physics.stats;

/**
 * The name of one integer counter: a channel (what is summed), an index within it (a particle number, a time), and a
 * limb. Limb 0 counts ones. Limb l > 0 counts units of 2^(24(l − 1) − 1074), so real numbers add up without rounding.
 */
final class TallyKey {
    static final int LIMB_BITS = 24;

    private TallyKey() {}

    static long of(int channel, int limb, int index) {
        return (long) channel << 40 | (long) limb << 32 | index;
    }

    /** The key without its limb. */
    static long quantity(long key) {
        return key & ~(0xffL << 32);
    }

    static int channel(long key) {
        return (int) (key >> 40);
    }

    static int index(long key) {
        return (int) key;
    }

    /** What a count under the key amounts to. */
    static double value(long key, long count) {
        int limb = (int) (key >> 32) & 0xff;
        return limb == 0 ? (double) count : Math.scalb((double) count, LIMB_BITS * (limb - 1) - 1074);
    }
}
