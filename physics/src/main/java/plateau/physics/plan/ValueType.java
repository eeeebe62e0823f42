package plateau.physics.plan;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import plateau.physics.codec.Codec;
import plateau.physics.codec.RecordCodecs;

/**
 * A type that parameters can have: how its values are read, spelt and sent.
 *
 * @param bounds empty unless a value is one number
 * @param reader gives one value, or all those of a swept parameter
 * @param words a value as a campaign file spells it; several words for a series
 */
public record ValueType<T>(
        Optional<Bounds> bounds, Function<Input, List<T>> reader, Function<T, List<String>> words, Codec<T> codec) {

    /** The text that a campaign file has for one key. Each method refuses a text of another form. */
    public interface Input {
        /** One number or, for a swept key, a {@link #series}. */
        List<Double> numbers(Bounds bounds);

        /** Values, ranges or both, made distinct and ascending. */
        List<Double> series(Bounds bounds);

        <T> T choice(List<T> options, Function<T, String> word);

        List<NetworkId> networks();

        /** Changes at distinct, rising times. */
        List<LambdaChange> changes();

        /** Their labels. Which places those are may depend on the graph. */
        StartSites sites();
    }

    static ValueType<Double> number(Bounds bounds) {
        return new ValueType<>(
                Optional.of(bounds),
                input -> input.numbers(bounds),
                value -> List.of(Point.decimal(value)),
                Codec.DOUBLE);
    }

    static ValueType<Integer> count(int least, int most) {
        return count(Bounds.wholeFrom(least, most));
    }

    static ValueType<Integer> count(Bounds bounds) {
        return new ValueType<>(
                Optional.of(bounds),
                input -> input.numbers(bounds).stream().map(Double::intValue).toList(),
                value -> List.of(value.toString()),
                Codec.INT);
    }

    /** A list of numbers that is one value. */
    static ValueType<List<Double>> series(Bounds bounds) {
        return new ValueType<>(
                Optional.empty(),
                input -> List.of(input.series(bounds)),
                series -> series.stream().map(Point::decimal).toList(),
                Codec.DOUBLE.list());
    }

    /** One of an enum's constants, or of true and false. {@code PER_EDGE} is spelt {@code per-edge}. */
    static <T> ValueType<T> choice(List<T> options) {
        Function<T, String> word =
                option -> option.toString().toLowerCase(Locale.ROOT).replace('_', '-');
        return new ValueType<>(
                Optional.empty(),
                input -> List.of(input.choice(options, word)),
                word.andThen(List::of),
                Codec.oneOf(options));
    }

    static ValueType<List<LambdaChange>> changes() {
        return new ValueType<>(
                Optional.empty(),
                input -> List.of(input.changes()),
                changes -> changes.stream()
                        .map(each -> "{ time = " + Point.decimal(each.time()) + ", factor = "
                                + Point.decimal(each.factor()) + " }")
                        .toList(),
                RecordCodecs.SHORT_TEXTS.of(LambdaChange.class).list());
    }

    static ValueType<StartSites> sites() {
        return new ValueType<>(
                Optional.empty(),
                input -> List.of(input.sites()),
                StartSites::labels,
                RecordCodecs.SHORT_TEXTS.of(StartSites.class));
    }

    static ValueType<NetworkId> network() {
        return new ValueType<>(
                Optional.empty(),
                Input::networks,
                network -> List.of(network.name()),
                RecordCodecs.SHORT_TEXTS.of(NetworkId.class));
    }
}
