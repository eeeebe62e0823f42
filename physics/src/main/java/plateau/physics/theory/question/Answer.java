package plateau.physics.theory.question;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import plateau.physics.result.Estimate;
import plateau.physics.result.Table;

/**
 * A prediction: a number, a curve, or both.
 *
 * @param numbers all finite; the one named {@code value} is the prediction itself
 * @param curve without columns if there is none
 * @param notes sentences on how far to trust it
 */
public record Answer(List<Named> numbers, Table curve, List<String> notes) {
    public static final String VALUE = "value";
    /** Of the value, or in a curve of its density. */
    public static final String UNCERTAINTY = "uncertainty";

    /** Ends the names of the mean-field columns and numbers beside another path. */
    public static final String MEAN_FIELD = "_mean_field";

    public Answer {
        numbers = List.copyOf(numbers);
        notes = List.copyOf(notes);
    }

    /** A number and what it is. */
    public record Named(String name, double value) {}

    public static Answer of(double value) {
        return of(Table.EMPTY).with(VALUE, value);
    }

    static Answer of(Estimate estimate) {
        return of(estimate.value()).with(UNCERTAINTY, estimate.error());
    }

    public static Answer of(Table curve) {
        return new Answer(List.of(), curve, List.of());
    }

    /** A path, whose value is its action. */
    static Answer ofPath(Table path, double energy, double action) {
        double[] energies = new double[path.rows()];
        Arrays.fill(energies, energy);
        return of(path.with("energy", energies))
                .with(VALUE, action)
                .with("action", action)
                .with("energy", energy);
    }

    public Optional<Double> number(String name) {
        return numbers.stream()
                .filter(each -> each.name().equals(name))
                .map(Named::value)
                .findFirst();
    }

    Answer with(String name, double value) {
        return new Answer(append(numbers, new Named(name, value)), curve, notes);
    }

    Answer noting(boolean applies, String note) {
        return applies ? new Answer(numbers, curve, append(notes, note)) : this;
    }

    /** Roughly the bytes that it holds. */
    public int memory() {
        return 1024 + Double.BYTES * curve.rows() * curve.names().size();
    }

    private static <T> List<T> append(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
