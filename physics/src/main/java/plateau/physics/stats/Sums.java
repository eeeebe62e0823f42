package plateau.physics.stats;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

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

    /** These sums without others that are part of them. The indices stay the same. */
    public Sums minus(Sums part) {
        double[] rest = values.clone();
        for (int place = 0, own = 0; own < part.quantities.length; place++) {
            rest[place] -= quantities[place] == part.quantities[own] ? part.values[own++] : 0;
        }
        return new Sums(quantities, rest);
    }

    /** These sums with those of one channel multiplied by a factor for each index. */
    public Sums scaled(Channel channel, IntToDoubleFunction factor) {
        double[] scaled = values.clone();
        for (int place = start(channel.number()); place < start(channel.number() + 1); place++) {
            scaled[place] *= factor.applyAsDouble(TallyKey.index(quantities[place]));
        }
        return new Sums(quantities, scaled);
    }

    Sums notNegative() {
        return new Sums(
                quantities,
                Arrays.stream(values).map(value -> Math.max(0, value)).toArray());
    }

    /** These sums with a multiple of a tally that is part of them. */
    Sums plus(Tally tally, double factor) {
        double[] change = new double[values.length];
        int place = 0;
        for (Tally.Cursor cursor = tally.cursor(); cursor.hasCounter(); ) {
            long key = cursor.key();
            long quantity = TallyKey.quantity(key);
            boolean follows = place + 1 < quantities.length && quantities[place + 1] == quantity;
            place = follows ? place + 1 : Arrays.binarySearch(quantities, quantity);
            change[place] += TallyKey.value(key, cursor.take(key));
        }
        Arrays.setAll(change, index -> values[index] + factor * change[index]);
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
