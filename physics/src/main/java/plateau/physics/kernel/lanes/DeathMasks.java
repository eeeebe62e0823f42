package plateau.physics.kernel.lanes;

import plateau.physics.kernel.rates.Rates;
import plateau.physics.random.RandomStream;

/**
 * Words in which each bit is set with probability 1/(1 + λ), to 2^−54.
 *
 * <p>A mask has either the floor or the ceiling of 64/(1 + λ) bits set, with the odds that give that mean. It is used
 * under a random rotation, which makes the probability the same for every bit whatever the table holds.
 */
final class DeathMasks {
    private static final int CHOICE_BITS = 9;
    private static final int CHOICES = 1 << CHOICE_BITS;
    private static final int ROTATION_BITS = 6;

    /** The lowest random bits choose a mask and its rotation. */
    static final int BITS_FOR_A_MASK = CHOICE_BITS + ROTATION_BITS;

    /** Masks with the floor, then with the ceiling. */
    final long[] table;

    private final int half;

    /** The ceiling is taken if the top 48 random bits are below this. */
    private final long ceilingBelow;

    /** A choice may use up to so many masks in a row. */
    DeathMasks(Rates rates, int words) {
        half = CHOICES + words;
        table = new long[2 * half];
        double mean = Long.SIZE / rates.attemptRate();
        int floor = Math.min((int) mean, Long.SIZE - 1);
        ceilingBelow = Math.round((mean - floor) * 0x1p48);
        RandomStream random = RandomStream.named("death masks");
        for (int index = 0; index < table.length; index++) {
            while (Long.bitCount(table[index]) < floor + index / half) {
                table[index] |= 1L << random.below(Long.SIZE);
            }
        }
    }

    /** The place in the table that random bits choose. Their lowest six are left for the rotation. */
    int choose(long bits) {
        int ceiling = (int) (((bits >>> 16) - ceilingBelow) >> 63);
        return (ceiling & half) + (((int) bits >>> ROTATION_BITS) & (CHOICES - 1));
    }
}
