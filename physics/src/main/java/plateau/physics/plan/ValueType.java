package plateau.physics.plan;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import plateau.physics.codec.Binary;

/**
 * A type that parameters can have: how its values are read, spelt and sent.
 *
 * @param bounds empty unless a value is one number
 * @param reader gives one value, or all those of a swept parameter
 * @param words a value as a campaign file spells it; several words for a series
 */
public record ValueType<T>(
        Optional<Bounds> bounds,
        Function<Input, List<T>> reader,
        Function<T, List<String>> words,
        Encoder<T> encoder,
        Binary.Reader<T> decoder) {
    private static final int LONGEST_SERIES = 1 << 24;

    /** The text that a campaign file has for one key. Each method refuses a text of another form. */
    public interface Input {
        /** One number or, for a swept key, a {@link #series}. */
        List<Double> numbers(Bounds bounds);

        /** Values, ranges or both, made distinct and ascending. */
        List<Double> series(Bounds bounds);

        <T> T choice(List<T> options, Function<T, String> word);

        List<NetworkId> networks();
    }

    /** Writes a value as bytes. */
    public interface Encoder<T> {
        void write(DataOutput out, T value) throws IOException;
    }

    static ValueType<Double> number(Bounds bounds) {
        return new ValueType<>(
                Optional.of(bounds),
                input -> input.numbers(bounds),
                value -> List.of(Point.decimal(value)),
                DataOutput::writeDouble,
                DataInput::readDouble);
    }

    static ValueType<Integer> count(int least, int most) {
        return count(Bounds.wholeFrom(least, most));
    }

    static ValueType<Integer> count(Bounds bounds) {
        return new ValueType<>(
                Optional.of(bounds),
                input -> input.numbers(bounds).stream().map(Double::intValue).toList(),
                value -> List.of(value.toString()),
                DataOutput::writeInt,
                DataInput::readInt);
    }

    /** A list of numbers that is one value. */
    static ValueType<List<Double>> series(Bounds bounds) {
        return new ValueType<>(
                Optional.empty(),
                input -> List.of(input.series(bounds)),
                series -> series.stream().map(Point::decimal).toList(),
                ValueType::writeSeries,
                ValueType::readSeries);
    }

    /** One of an enum's constants, or of true and false. {@code PER_EDGE} is spelt {@code per-edge}. */
    static <T> ValueType<T> choice(List<T> options) {
        Function<T, String> word =
                option -> option.toString().toLowerCase(Locale.ROOT).replace('_', '-');
        return new ValueType<>(
                Optional.empty(),
                input -> List.of(input.choice(options, word)),
                word.andThen(List::of),
                (out, option) -> out.writeInt(options.indexOf(option)),
                in -> options.get(Binary.readCount(in, options.size() - 1)));
    }

    static ValueType<NetworkId> network() {
        return new ValueType<>(
                Optional.empty(),
                Input::networks,
                network -> List.of(network.name()),
                (out, network) -> network.write(out),
                NetworkId::read);
    }

    private static void writeSeries(DataOutput out, List<Double> series) throws IOException {
        out.writeInt(series.size());
        for (double value : series) {
            out.writeDouble(value);
        }
    }

    private static List<Double> readSeries(DataInput in) throws IOException {
        List<Double> series = new ArrayList<>();
        for (int left = Binary.readCount(in, LONGEST_SERIES); left > 0; left--) {
            series.add(in.readDouble());
        }
        return List.copyOf(series);
    }
}
