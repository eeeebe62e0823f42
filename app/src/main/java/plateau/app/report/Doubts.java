package plateau.app.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import plateau.physics.plan.Point;
import plateau.physics.result.Curve;
import plateau.physics.result.Flag;
import plateau.physics.result.SlopeWindow;
import plateau.physics.result.SweepResult.Entry;

/** The flags of a point. In a series, some of them belong to single times. */
final class Doubts {
    private Doubts() {}

    /** Those of any of its values, in their declared order. */
    static List<Flag> anywhere(Entry entry) {
        Stream<Flag> ofTimes = entry.result().curve().stream()
                .flatMap(curve -> curve.rowFlags().stream())
                .flatMap(List::stream);
        return Stream.concat(entry.result().flags().stream(), ofTimes)
                .distinct()
                .sorted()
                .toList();
    }

    /** Those that hold for its whole curve. */
    static List<Flag> throughout(Entry entry) {
        return entry.result().flags().stream()
                .filter(flag -> onset(entry, flag).isEmpty())
                .toList();
    }

    /** Those of one value of its series. A lattice that is too small casts doubt on the local slopes alone. */
    static List<Flag> at(Entry entry, String column, int row) {
        return entry.result().flagsAt(row).stream()
                .filter(flag -> flag != Flag.FINITE_SIZE || SlopeWindow.isSlope(column))
                .toList();
    }

    /** A flag of the point's last values, for a table: with the point's progress, or with the time from which it holds. */
    static String label(Entry entry, Flag flag) {
        return flag == Flag.PARTIAL
                ? flag.label() + " " + (int) (100 * entry.progress()) + "%"
                : flag.label()
                        + onset(entry, flag)
                                .map(time -> " from t = " + Point.decimal(time))
                                .orElse("");
    }

    /** Empty if a flag holds from the first time after 0. */
    private static Optional<Double> onset(Entry entry, Flag flag) {
        if (entry.result().curve().map(Curve::rowFlags).orElse(List.of()).isEmpty()) {
            return Optional.empty();
        }
        double[] times = Curves.column(entry, "time");
        int first = times.length - 1;
        while (first > 0 && entry.result().flagsAt(first - 1).contains(flag)) {
            first--;
        }
        return first > 0 && times[first - 1] > 0 ? Optional.of(times[first]) : Optional.empty();
    }
}
