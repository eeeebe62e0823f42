package plateau.physics.stats;

import java.util.Arrays;

/** The mutable counters that a measurement adds to, until they are drained into a {@link Tally}. */
public final class Counters {
    private static final long FREE = -1;
    private static final int FIRST_CAPACITY = 64;

    // An open-addressing table, at most a quarter full.
    private long[] keys = freeCells(FIRST_CAPACITY);
    private long[] counts = new long[FIRST_CAPACITY];
    private int size;

    public void add(Channel channel, int index, long count) {
        add(TallyKey.of(channel.number(), 0, index), count);
    }

    /** Adds a finite number that is not negative, exactly. */
    public void addReal(Channel channel, int index, double value) {
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("cannot tally " + value);
        }
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        long mantissa = (long) Math.scalb(value, -exponent);
        int position = exponent + 1074;
        int shift = position % TallyKey.LIMB_BITS;
        for (int limb = 1 + position / TallyKey.LIMB_BITS; mantissa != 0; limb++) {
            add(TallyKey.of(channel.number(), limb, index), (mantissa << shift) & ((1L << TallyKey.LIMB_BITS) - 1));
            mantissa >>>= TallyKey.LIMB_BITS - shift;
            shift = 0;
        }
    }

    private void add(long key, long count) {
        int cell = cellOf(key);
        counts[cell] += count;
        if (keys[cell] == FREE) {
            keys[cell] = key;
            if (++size > keys.length / 4) {
                grow();
            }
        }
    }

    private int cellOf(long key) {
        int mask = keys.length - 1;
        int cell = (int) ((key * 0x9e3779b97f4a7c15L) >>> Long.numberOfLeadingZeros(mask)) & mask;
        while (keys[cell] != key && keys[cell] != FREE) {
            cell = (cell + 1) & mask;
        }
        return cell;
    }

    private void grow() {
        Tally held = tally();
        keys = freeCells(2 * keys.length);
        counts = new long[keys.length];
        size = 0;
        add(held);
    }

    private static long[] freeCells(int capacity) {
        long[] cells = new long[capacity];
        Arrays.fill(cells, FREE);
        return cells;
    }

    public void add(Tally tally) {
        for (Tally.Cursor cursor = tally.cursor(); cursor.hasCounter(); ) {
            long key = cursor.key();
            add(key, cursor.take(key));
        }
    }

    /** What was added since the last {@link #drain}. */
    public Tally tally() {
        long[] used = new long[size];
        int count = 0;
        for (long key : keys) {
            if (key != FREE) {
                used[count++] = key;
            }
        }
        Arrays.sort(used);
        Tally.Packer packer = new Tally.Packer(3 * size);
        for (long key : used) {
            packer.append(key, counts[cellOf(key)]);
        }
        return packer.tally();
    }

    /** Returns what was added, and starts again from zero. */
    public Tally drain() {
        Tally tally = tally();
        Arrays.fill(keys, FREE);
        Arrays.fill(counts, 0);
        size = 0;
        return tally;
    }
}
