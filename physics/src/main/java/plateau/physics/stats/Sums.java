package plateau.physics.stats;

import java.util.Arrays;

/** A tally as real numbers. Observables are functions of it. */
public final class Sums {
    private final long[] quantities;
    private final double[] values;

    private Sums(long[] quantities, double[] values) {
        this.quantities = quantities;
        this.values = values;
    }

    public static Sums of(Tally tally) {
        long[] keys = new long[16];
        int count = 0;
        for (Tally.Cursor cursor = tally.cursor(); cursor.hasCounter(); cursor.take(cursor.key())) {
            keys = count < keys.length ? keys : Arrays.copyOf(keys, 2 * count);
            keys[count++] = TallyKey.quantity(cursor.key());
        }
        Arrays.sort(keys, 0, count);
        int distinct = 0;
        for (int index = 0; index < count; index++) {
            if (distinct == 0 || keys[index] != keys[distinct - 1]) {
                keys[distinct++] = keys[index];
            }
        }
        return new Sums(Arrays.copyOf(keys, distinct), new double[distinct]).plus(tally, 1);
    }

    /** These sums without a tally that is part of them. The indices stay the same. */
    Sums without(Tally part) {
        return plus(part, -1);
    }

    private Sums plus(Tally tally, int sign) {
        double[] change = new double[values.length];
        int place = 0;
        for (Tally.Cursor cursor = tally.cursor(); cursor.hasCounter(); ) {
            long key = cursor.key();
            long quantity = TallyKey.quantity(key);
            boolean follows = place + 1 < quantities.length && quantities[place + 1] == quantity;
            place = follows ? place + 1 : Arrays.binarySearch(quantities, quantity);
            change[place] += TallyKey.value(key, cursor.take(key));
        }
        Arrays.setAll(change, index -> values[index] + sign * change[index]);
        return new Sums(quantities, change);
    }

    public double ticks() {
        return get(Channel.TICKS, 0);
    }

    public double get(Channel channel, int index) {
        int place = Arrays.binarySearch(quantities, TallyKey.of(channel.number(), 0, index));
        return place < 0 ? 0 : values[place];
    }

    /** The indices that a channel has, ascending. */
    public int[] indices(Channel channel) {
        int from = start(channel.number());
        int[] indices = new int[start(channel.number() + 1) - from];
        Arrays.setAll(indices, offset -> TallyKey.index(quantities[from + offset]));
        return indices;
    }

    /** The sums at the channel's {@link #indices}. */
    public double[] values(Channel channel) {
        return Arrays.copyOfRange(values, start(channel.number()), start(channel.number() + 1));
    }

    private int start(int number) {
        int place = Arrays.binarySearch(quantities, TallyKey.of(number, 0, 0));
        return place < 0 ? -place - 1 : place;
    }
}
