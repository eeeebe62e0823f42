package plateau.physics.measure.timed;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import plateau.physics.kernel.unbounded.LatticeProcess;
import plateau.physics.result.Estimate;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;
import plateau.physics.stats.Jackknife;
import plateau.physics.stats.Sums;

/**
 * The control variates of spreading: the surplus of deaths of a {@link LatticeProcess}, whose mean is zero. Runs that have drawn
 * fewer deaths than were due have more particles, and most so if they were small at the time.
 */
final class DeathSurplus {
    /** One for each weight. */
    private static final List<Channel> CHANNELS =
            List.of(Channel.SURPLUS, Channel.SURPLUS_PER_ROOT, Channel.SURPLUS_PER_PARTICLE);

    /** The sums have either sign, so they are tallied as whole numbers of this unit. */
    private static final double UNIT = 0x1p-30;

    /** The skew of the population biases the fit, by about a tenth of the error with this many survivors. */
    private static final int FEWEST_SURVIVORS = 200;

    /** Earlier, the controls may explain all but a few rare events, whose noise is then not known. */
    private static final double EARLIEST_TIME = 1;

    private final TimeSeries series;
    private final Jackknife bins;

    /** For each weight, the mean surplus before each index. The jackknife asks about the same few sums at every time. */
    private final IdentityHashMap<Sums, double[][]> accumulated = new IdentityHashMap<>();

    DeathSurplus(TimeSeries series, Jackknife bins) {
        this.series = series;
        this.bins = bins;
    }

    static void tally(LatticeProcess process, Counters counters, int index) {
        for (int weight = 0; weight < LatticeProcess.WEIGHTS; weight++) {
            counters.add(CHANNELS.get(weight), index, (long) Math.rint(process.takeSurplus(weight) / UNIT));
        }
    }

    /** Estimates a column at each time, given the first of the stretches up to that time whose noise it feels. */
    List<Estimate> estimate(TimeSeries.Column column, IntUnaryOperator firstStretch) {
        List<Estimate> estimates = new ArrayList<>(series.estimate(bins, column));
        for (int index = 0; index < series.length(); index++) {
            if (Double.isFinite(estimates.get(index).error()) && canControl(index)) {
                estimates.set(index, controlled(column, firstStretch.applyAsInt(index), index));
            }
        }
        return estimates;
    }

    private boolean canControl(int index) {
        return series.time(index) >= EARLIEST_TIME && bins.total().get(Channel.SURVIVORS, index) >= FEWEST_SURVIVORS;
    }

    private Estimate controlled(TimeSeries.Column column, int first, int index) {
        List<ToDoubleFunction<Sums>> controls = IntStream.range(0, LatticeProcess.WEIGHTS)
                .<ToDoubleFunction<Sums>>mapToObj(weight -> sums -> {
                    double[] before = accumulated.computeIfAbsent(sums, this::accumulate)[weight];
                    return before[index + 1] - before[first];
                })
                .toList();
        return bins.estimate(sums -> column.at(sums, index), controls);
    }

    private double[][] accumulate(Sums sums) {
        double[][] before = new double[LatticeProcess.WEIGHTS][series.length() + 1];
        for (int weight = 0; weight < before.length; weight++) {
            for (int index = 0; index < series.length(); index++) {
                before[weight][index + 1] =
                        before[weight][index] + UNIT * sums.get(CHANNELS.get(weight), index) / sums.ticks();
            }
        }
        return before;
    }
}
