package plateau.physics.codec;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** State that lists its fields once, for both saving and restoring, so that the two cannot disagree. */
public interface Fieldwise extends Resumable {
    /** Passes each field through the transfer, as in {@code ticks = state.of(ticks)}. Their order is the stored format. */
    void transfer(Transfer state) throws IOException;

    @Override
    default void save(DataOutput out) throws IOException {
        transfer(new Transfer(out, null));
    }

    @Override
    default void restore(DataInput in) throws IOException {
        transfer(new Transfer(null, in));
    }

    /** While saving, it writes each value and hands it back. While restoring, it hands back the stored value instead. */
    final class Transfer {
        private final @Nullable DataOutput out;
        private final @Nullable DataInput in;

        /** Transfers one element of a list. */
        public interface Element<T> {
            T transfer(T value) throws IOException;
        }

        private interface Write<T> {
            void to(DataOutput out, T value) throws IOException;
        }

        private interface Read<T> {
            T from(DataInput in) throws IOException;
        }

        private Transfer(@Nullable DataOutput out, @Nullable DataInput in) {
            this.out = out;
            this.in = in;
        }

        public boolean isRestoring() {
            return in != null;
        }

        public boolean of(boolean value) throws IOException {
            return of(value, DataOutput::writeBoolean, DataInput::readBoolean);
        }

        public int of(int value) throws IOException {
            return of(value, DataOutput::writeInt, DataInput::readInt);
        }

        public long of(long value) throws IOException {
            return of(value, DataOutput::writeLong, DataInput::readLong);
        }

        public double of(double value) throws IOException {
            return of(value, DataOutput::writeDouble, DataInput::readDouble);
        }

        private <T> T of(T value, Write<T> write, Read<T> read) throws IOException {
            if (in != null) {
                return read.from(in);
            }
            write.to(Objects.requireNonNull(out), value);
            return value;
        }

        /** A count, which is refused if the stored one is above the most. */
        public int count(int count, int most) throws IOException {
            return of(count, DataOutput::writeInt, source -> Binary.readCount(source, most));
        }

        /** The first {@code count} values, in place and without the count. */
        public void array(int[] values, int count) throws IOException {
            if (in != null) {
                Binary.readInts(in, values, count);
            } else {
                Binary.writeInts(Objects.requireNonNull(out), values, count);
            }
        }

        public void array(long[] values, int count) throws IOException {
            if (in != null) {
                Binary.readLongs(in, values, count);
            } else {
                Binary.writeLongs(Objects.requireNonNull(out), values, count);
            }
        }

        public void array(double[] values, int count) throws IOException {
            for (int index = 0; index < count; index++) {
                values[index] = of(values[index]);
            }
        }

        /** A whole array, after its length. */
        public int[] counted(int[] values, int most) throws IOException {
            int length = count(values.length, most);
            int[] transferred = isRestoring() ? new int[length] : values;
            array(transferred, length);
            return transferred;
        }

        /** A new list of the elements, after their number. The blank stands in for each element that is restored. */
        public <T> List<T> list(List<T> values, int most, T blank, Element<T> element) throws IOException {
            int size = count(values.size(), most);
            List<T> transferred = new ArrayList<>();
            for (int index = 0; index < size; index++) {
                transferred.add(element.transfer(isRestoring() ? blank : values.get(index)));
            }
            return transferred;
        }

        /** Objects with a state of their own, in turn. */
        public void parts(Resumable... parts) throws IOException {
            for (Resumable part : parts) {
                if (in != null) {
                    part.restore(in);
                } else {
                    part.save(Objects.requireNonNull(out));
                }
            }
        }
    }
}
