package plateau.physics.stats;

import java.util.ArrayList;
import java.util.List;
import plateau.physics.result.Flag;

/**
 * Bins that are long enough to be independent, and the doubts that remain.
 *
 * @param bins none of them empty
 * @param shorterBins where the bins are few, a comfortable number of shorter ones; else empty. They may be correlated, so
 *     their error is a lower bound, which keeps that of the few bins from being far too small by chance.
 */
public record Binning(List<Tally> bins, List<Tally> shorterBins, List<Flag> flags) {
    /** With this many independent rows, nothing is gained by cutting them. */
    private static final int PLENTY_OF_ROWS = 24;

    /** With fewer bins the error is itself so uncertain that only a measured correlation justifies it. */
    private static final int COMFORTABLE_BINS = 24;

    // Bins of k autocorrelation times make an error too small by about 1/2k.
    private static final double WANTED_AUTOCORRELATION_TIMES = 12;
    private static final double FEWEST_AUTOCORRELATION_TIMES = 5;

    private static final double SIGNIFICANT_DRIFT = 4.5;
    private static final int FEWEST_TICKS = 20;

    /** Chooses the bins of independent rows, which are all at one level. */
    public static Binning of(List<TimeBins> rows, Dependence dependence) {
        List<TimeBins> started =
                rows.stream().filter(row -> !row.bins().isEmpty()).toList();
        if (started.isEmpty()) {
            return new Binning(List.of(), List.of(), List.of());
        }
        if (dependence instanceof Dependence.WholeReplicas) {
            return new Binning(started.stream().map(TimeBins::total).toList(), List.of(), List.of());
        }
        if (dependence instanceof Dependence.Batches batches) {
            boolean batched = batches.ticks() > 1 && batches.wereUsed().test(total(started));
            List<Tally> bins = binsAt(started, batched ? Long.numberOfTrailingZeros(batches.ticks()) : 0);
            // A single run is a trajectory, and claims no error at all.
            boolean few = bins.get(0).ticks() + bins.size() > 2 && bins.size() < Jackknife.FEWEST_BINS;
            return new Binning(bins, List.of(), few ? List.of(Flag.TOO_SHORT) : List.of());
        }
        return ofSeries(started, (Dependence.Series) dependence);
    }

    private static Binning ofSeries(List<TimeBins> rows, Dependence.Series series) {
        Sums total = total(rows);
        ProbeSeries probe = new ProbeSeries(rows, series.probe().apply(total));
        double finest = Math.scalb(1.0, rows.get(0).level());
        double measured = finest * probe.autocorrelationTime();
        double autocorrelationTime = Math.max(measured, series.leastCorrelationTime());
        double wanted = Math.max(
                WANTED_AUTOCORRELATION_TIMES * autocorrelationTime,
                series.slowMemory().applyAsDouble(total));
        int level = Math.max(
                levelFor(rows, Math.max(2 * finest, series.memory()), COMFORTABLE_BINS),
                levelFor(rows, wanted, Jackknife.FEWEST_BINS));
        List<Tally> bins = rows.size() >= PLENTY_OF_ROWS
                ? rows.stream().map(TimeBins::total).toList()
                : binsAt(rows, level);

        List<Flag> flags = new ArrayList<>();
        double ticks = (double) bins.stream().mapToLong(Tally::ticks).sum();
        double certain = probe.isCorrelated() ? autocorrelationTime : series.leastCorrelationTime();
        boolean correlated = ticks / bins.size() < FEWEST_AUTOCORRELATION_TIMES * certain;
        boolean brief = ticks / rows.size() < FEWEST_TICKS;
        if (rows.size() < Jackknife.FEWEST_BINS && (correlated || brief || bins.size() < Jackknife.FEWEST_BINS)) {
            flags.add(Flag.TOO_SHORT);
        }
        if (probe.drift() > SIGNIFICANT_DRIFT) {
            flags.add(Flag.NOT_EQUILIBRATED);
        }
        boolean few = bins.size() < COMFORTABLE_BINS;
        return new Binning(bins, few ? binsAt(rows, levelFor(rows, wanted, COMFORTABLE_BINS)) : List.of(), flags);
    }

    private static Sums total(List<TimeBins> rows) {
        return Sums.of(rows.stream().map(TimeBins::total).reduce(Tally.EMPTY, Tally::plus));
    }

    /** Whether the bins are so few that an error from them is itself very uncertain. */
    public boolean areFew() {
        return bins.size() < COMFORTABLE_BINS;
    }

    /** The level at which bins have the wanted length, or the last that leaves so many of them. */
    private static int levelFor(List<TimeBins> rows, double wantedTicks, int fewestBins) {
        int level = rows.get(0).level();
        long longest = rows.stream()
                .mapToLong(row -> (long) row.bins().size() << row.level())
                .max()
                .orElseThrow();
        while (Math.scalb(1.0, level) < Math.min(wantedTicks, (double) longest)
                && binsAt(rows, level + 1).size() >= fewestBins) {
            level++;
        }
        return level;
    }

    /** The bins of all rows at a level. A last bin under half as long as the one before it joins that one. */
    private static List<Tally> binsAt(List<TimeBins> rows, int level) {
        List<Tally> bins = new ArrayList<>();
        for (TimeBins row : rows) {
            List<Tally> own = new ArrayList<>(row.coarsened(level).bins());
            int last = own.size() - 1;
            if (last > 0 && 2 * own.get(last).ticks() < own.get(last - 1).ticks()) {
                own.set(last - 1, own.get(last - 1).plus(own.remove(last)));
            }
            bins.addAll(own);
        }
        return bins;
    }
}
