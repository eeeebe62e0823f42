package plateau.physics.stats;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import plateau.physics.codec.Binary;

/**
 * Tallies of consecutive stretches of a run. Bin k holds the ticks from k·2^level up to (k + 1)·2^level, so bins can
 * always be merged into those that a longer run would have.
 */
public record TimeBins(int level, List<Tally> bins) {
    public static final TimeBins EMPTY = new TimeBins(0, List.of());

    private static final int MOST_BINS = 1 << 16;

    public TimeBins {
        bins = List.copyOf(bins);
    }

    /** The finest level at which the ticks fit into the given number of bins. */
    public static int levelFor(long ticks, int mostBins) {
        return ticks <= mostBins ? 0 : Long.SIZE - Long.numberOfLeadingZeros((ticks - 1) / mostBins);
    }

    /** These bins with a tally added to the bin that holds a tick. */
    public TimeBins plus(long tick, Tally tally) {
        List<Tally> sum = new ArrayList<>(bins);
        add(sum, (int) (tick >> level), tally);
        return new TimeBins(level, sum);
    }

    /** The sum of both, at the coarser of their levels. */
    public TimeBins plus(TimeBins other) {
        int common = Math.max(level, other.level);
        List<Tally> sum = new ArrayList<>();
        for (TimeBins term : List.of(this, other)) {
            for (int bin = 0; bin < term.bins.size(); bin++) {
                add(sum, (int) ((long) bin >> (common - term.level)), term.bins.get(bin));
            }
        }
        return new TimeBins(common, sum);
    }

    /** These bins at the given level, unless they are coarser already. */
    public TimeBins coarsened(int coarserLevel) {
        return coarserLevel <= level ? this : plus(new TimeBins(coarserLevel, List.of()));
    }

    public Tally total() {
        return bins.stream().reduce(Tally.EMPTY, Tally::plus);
    }

    private static void add(List<Tally> bins, int bin, Tally tally) {
        while (bins.size() <= bin) {
            bins.add(Tally.EMPTY);
        }
        bins.set(bin, bins.get(bin).plus(tally));
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(level);
        out.writeInt(bins.size());
        for (Tally bin : bins) {
            bin.write(out);
        }
    }

    public static TimeBins read(DataInput in) throws IOException {
        int level = Binary.readCount(in, Long.SIZE - 1);
        List<Tally> bins = new ArrayList<>();
        for (int left = Binary.readCount(in, MOST_BINS); left > 0; left--) {
            bins.add(Tally.read(in));
        }
        return new TimeBins(level, bins);
    }
}
