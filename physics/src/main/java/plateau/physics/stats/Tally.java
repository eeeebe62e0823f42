package plateau.physics.stats;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import plateau.physics.codec.Binary;

/**
 * Immutable counters, none of them negative. Adding tallies is exact, so a sum does not depend on the order of its terms or on how a
 * run was cut into blocks. The counters are packed as variable-length integers, about three bytes each.
 */
public final class Tally {
    public static final Tally EMPTY = new Tally(new byte[0]);

    private static final int MOST_BYTES = 1 << 29;

    private final byte[] packed;

    private Tally(byte[] packed) {
        this.packed = packed;
    }

    public Tally plus(Tally other) {
        if (packed.length == 0 || other.packed.length == 0) {
            return packed.length == 0 ? other : this;
        }
        Packer sum = new Packer(Math.max(packed.length, other.packed.length));
        Cursor left = cursor();
        Cursor right = other.cursor();
        while (left.hasCounter() || right.hasCounter()) {
            long key = Math.min(left.key(), right.key());
            sum.append(key, Math.addExact(left.take(key), right.take(key)));
        }
        return sum.tally();
    }

    /** This tally without the counters of one channel. */
    public Tally without(Channel channel) {
        Packer rest = new Packer(packed.length);
        for (Cursor cursor = cursor(); cursor.hasCounter(); ) {
            long key = cursor.key();
            long count = cursor.take(key);
            rest.append(key, TallyKey.channel(key) == channel.number() ? 0 : count);
        }
        return rest.tally();
    }

    /** The number of ticks tallied. */
    public long ticks() {
        return cursor().take(TallyKey.of(Channel.TICKS.number(), 0, 0));
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(packed.length);
        out.write(packed);
    }

    public static Tally read(DataInput in) throws IOException {
        byte[] packed = new byte[Binary.readCount(in, MOST_BYTES)];
        in.readFully(packed);
        return new Tally(packed);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Tally tally && Arrays.equals(packed, tally.packed);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(packed);
    }

    Cursor cursor() {
        return new Cursor(packed);
    }

    /** Walks through the counters by ascending key. */
    static final class Cursor {
        private static final long END = Long.MAX_VALUE;

        private final byte[] packed;
        private int position;
        private long key;
        private long count;

        private Cursor(byte[] packed) {
            this.packed = packed;
            step();
        }

        boolean hasCounter() {
            return key != END;
        }

        long key() {
            return key;
        }

        /** If the cursor is at the key, returns its count and moves on; otherwise returns 0. */
        long take(long wanted) {
            if (key != wanted) {
                return 0;
            }
            long taken = count;
            step();
            return taken;
        }

        private void step() {
            if (position == packed.length) {
                key = END;
                return;
            }
            key += unsigned();
            count = unsigned();
        }

        private long unsigned() {
            long value = 0;
            for (int shift = 0; ; shift += 7) {
                byte next = packed[position++];
                value |= (next & 0x7fL) << shift;
                if (next >= 0) {
                    return value;
                }
            }
        }
    }

    /** Packs counters that arrive by ascending key. It leaves out zeros, so equal tallies have equal bytes. */
    static final class Packer {
        private static final int LONGEST_COUNTER = 20;

        private byte[] packed;
        private int length;
        private long lastKey;

        Packer(int expectedBytes) {
            packed = new byte[expectedBytes + LONGEST_COUNTER];
        }

        void append(long key, long count) {
            if (count == 0) {
                return;
            }
            if (length + LONGEST_COUNTER > packed.length) {
                packed = Arrays.copyOf(packed, 2 * packed.length);
            }
            unsigned(key - lastKey);
            unsigned(count);
            lastKey = key;
        }

        private void unsigned(long value) {
            long rest = value;
            while (rest >>> 7 != 0) {
                packed[length++] = (byte) (rest | 0x80);
                rest >>>= 7;
            }
            packed[length++] = (byte) rest;
        }

        Tally tally() {
            return new Tally(Arrays.copyOf(packed, length));
        }
    }
}
