package plateau.physics.stats;

import java.util.ArrayList;
import java.util.List;
import plateau.physics.result.Flag;

/**
 * Bins that are long enough to be independent, and the doubts that remain.
 *
 * @param bins none of them empty
 */
public record Binning(List<Tally> bins, List<Flag> flags) {
    /** With this many independent rows, nothing is gained by cutting them. */
    private static final int PLENTY_OF_ROWS = 24;

    /**
     * Neighbouring bins of length b have a correlation of about τ/2b, so merging 20 times that many makes a bin ten
     * autocorrelation times long.
     */
    private static final double MERGES_PER_CORRELATION = 20;

    /** At this correlation the finest bins are hardly longer than the autocorrelation time. */
    private static final double STRONG_CORRELATION = 0.45;

    private static final double SIGNIFICANT_DRIFT = 4.5;
    private static final int FEWEST_TICKS = 20;

    /** Chooses the bins of independent rows, which are all at one level. */
    public static Binning of(List<TimeBins> rows, Dependence dependence) {
        List<TimeBins> started =
                rows.stream().filter(row -> !row.bins().isEmpty()).toList();
        if (started.isEmpty()) {
            return new Binning(List.of(), List.of());
        }
        if (dependence instanceof Dependence.Batches batches) {
            List<Tally> bins = binsAt(started, Long.numberOfTrailingZeros(batches.ticks()));
            return new Binning(bins, bins.size() < Jackknife.FEWEST_BINS ? List.of(Flag.TOO_SHORT) : List.of());
        }
        return ofSeries(started, (Dependence.Series) dependence);
    }

    private static Binning ofSeries(List<TimeBins> rows, Dependence.Series series) {
        ProbeSeries probe = new ProbeSeries(rows, series.probe());
        double merges = Math.max(2, MERGES_PER_CORRELATION * (probe.correlation() - probe.correlationError() / 2));
        double wanted = Math.max(Math.scalb(merges, rows.get(0).level()), series.memory());
        List<Tally> bins = rows.size() >= PLENTY_OF_ROWS
                ? rows.stream().map(TimeBins::total).toList()
                : merged(rows, wanted);

        List<Flag> flags = new ArrayList<>();
        boolean correlated = probe.correlation() > Math.max(STRONG_CORRELATION, 2.5 * probe.correlationError());
        boolean brief = bins.stream().mapToLong(Tally::ticks).sum() < (long) FEWEST_TICKS * rows.size();
        if (rows.size() < Jackknife.FEWEST_BINS && (correlated || brief || bins.size() < Jackknife.FEWEST_BINS)) {
            flags.add(Flag.TOO_SHORT);
        }
        if (probe.drift() > SIGNIFICANT_DRIFT) {
            flags.add(Flag.NOT_EQUILIBRATED);
        }
        return new Binning(bins, flags);
    }

    /** Doubles the bins until they have the wanted length, as long as enough of them remain. */
    private static List<Tally> merged(List<TimeBins> rows, double wantedTicks) {
        int level = rows.get(0).level();
        List<Tally> bins = binsAt(rows, level);
        while (Math.scalb(1.0, level) < wantedTicks && bins.size() > rows.size()) {
            List<Tally> longer = binsAt(rows, ++level);
            if (longer.size() < Jackknife.FEWEST_BINS) {
                break;
            }
            bins = longer;
        }
        return bins;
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
