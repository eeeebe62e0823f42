package plateau.physics.measure.timed;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import plateau.physics.measure.ErrorRule;
import plateau.physics.measure.FewEvents;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.Estimate;
import plateau.physics.result.Table;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/** The times at which runs are looked at, and the averages over runs at each. The tallies' index is that of the time. */
final class TimeSeries {

    private final List<Double> times;

    /** A function of the sums at one of the times. */
    interface Column {
        double at(Sums sums, int index);
    }

    TimeSeries(Point point) {
        times = point.parameters().get(Parameter.TIMES);

        if (times.isEmpty() || times.get(0) < 0) {
            throw new InvalidPointException(Parameter.TIMES, "times needs at least one value, and none below 0.");
        }
    }

    int length() {
        return times.size();
    }

    double time(int index) {
        return times.get(index);
    }

    double end() {
        return time(length() - 1);
    }

    /** Tallies a run that is alive at one of the times. */
    static void tally(Counters counters, int index, int particles) {
        counters.add(Channel.SURVIVORS, index, 1);
        counters.add(Channel.PARTICLES, index, particles);
    }

    static double survival(Sums sums, int index) {
        return sums.get(Channel.SURVIVORS, index) / sums.ticks();
    }

    static double population(Sums sums, int index) {
        return sums.get(Channel.PARTICLES, index) / sums.ticks();
    }

    List<Estimate> estimate(Jackknife bins, Column column) {
        return bins.estimateEach(sums -> atEachTime(index -> column.at(sums, index)));
    }

    /** The chance of survival. Where few runs have died, its error counts two more, so that it is never 1(0) by chance. */
    List<Estimate> survival(Jackknife bins, ErrorRule rule) {
        List<Estimate> plain = estimate(bins, TimeSeries::survival);
        double runs = bins.total().ticks();
        return IntStream.range(0, length())
                .mapToObj(index -> {
                    Estimate each = plain.get(index);
                    double deaths = runs - bins.total().get(Channel.SURVIVORS, index);
                    boolean widened = rule == ErrorRule.CAUTIOUS && time(index) > 0 && deaths < FewEvents.FEWEST;
                    return widened
                            ? new Estimate(each.value(), StrictMath.hypot(each.error(), Math.sqrt(2) / runs))
                            : each;
                })
                .toList();
    }

    /** A table with the column {@code time} alone. */
    Table table() {
        return Table.EMPTY.with("time", atEachTime(this::time));
    }

    /** The table with a quantity and its error. */
    Table with(Table table, String name, List<Estimate> estimates) {
        return table.with(name, atEachTime(index -> estimates.get(index).value()))
                .with(name + "_error", atEachTime(index -> estimates.get(index).error()));
    }

    private double[] atEachTime(IntToDoubleFunction function) {
        return IntStream.range(0, length()).mapToDouble(function).toArray();
    }
}
