package plateau.physics.kernel.lanes;

import java.util.Arrays;

/** Counts the set bits at each of the 64 positions of many words, with carry-save adders: about six operations a word. */
final class VerticalCounter {
    private static final int GROUP = 8;

    private VerticalCounter() {}

    /** Counts the words first, first + stride, …  before the end into the 64 counts from 64·first on. */
    static void count(long[] words, int end, int first, int stride, int[] counts) {
        // Plane p holds bit p of all 64 counts.
        long[] planes = new long[Math.max(4, Integer.SIZE - Integer.numberOfLeadingZeros(end / stride))];
        int index = addGroups(words, end, first, stride, planes);
        for (; index < end; index += stride) {
            carry(planes, 0, words[index]);
        }
        read(planes, counts, Long.SIZE * first);
    }

    /** Adds all whole groups of eight words, and returns the index after them. */
    private static int addGroups(long[] words, int end, int first, int stride, long[] planes) {
        long ones = 0;
        long twos = 0;
        long fours = 0;
        int index = first;
        for (; index + (GROUP - 1) * stride < end; index += GROUP * stride) {
            long twosA = majority(ones, words[index], words[index + stride]);
            ones ^= words[index] ^ words[index + stride];
            long twosB = majority(ones, words[index + 2 * stride], words[index + 3 * stride]);
            ones ^= words[index + 2 * stride] ^ words[index + 3 * stride];
            long foursA = majority(twos, twosA, twosB);
            twos ^= twosA ^ twosB;
            long twosC = majority(ones, words[index + 4 * stride], words[index + 5 * stride]);
            ones ^= words[index + 4 * stride] ^ words[index + 5 * stride];
            long twosD = majority(ones, words[index + 6 * stride], words[index + 7 * stride]);
            ones ^= words[index + 6 * stride] ^ words[index + 7 * stride];
            long foursB = majority(twos, twosC, twosD);
            twos ^= twosC ^ twosD;
            carry(planes, 3, majority(fours, foursA, foursB));
            fours ^= foursA ^ foursB;
        }
        planes[0] = ones;
        planes[1] = twos;
        planes[2] = fours;
        return index;
    }

    private static long majority(long a, long b, long c) {
        return (a & b) | ((a ^ b) & c);
    }

    private static void carry(long[] planes, int from, long bits) {
        long carry = bits;
        for (int plane = from; plane < planes.length; plane++) {
            long held = planes[plane];
            planes[plane] = held ^ carry;
            carry &= held;
        }
    }

    /** Transposes the planes into counts, eight planes and eight positions at a time. */
    private static void read(long[] planes, int[] counts, int offset) {
        Arrays.fill(counts, offset, offset + Long.SIZE, 0);
        for (int low = 0; low < planes.length; low += Byte.SIZE) {
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                long bytes = 0;
                for (int plane = low; plane < Math.min(planes.length, low + Byte.SIZE); plane++) {
                    bytes |= (planes[plane] >>> bit & 0x0101010101010101L) << (plane - low);
                }
                for (int position = 0; position < Long.SIZE; position += Byte.SIZE) {
                    counts[offset + position + bit] |= ((int) (bytes >>> position) & 0xff) << low;
                }
            }
        }
    }
}
