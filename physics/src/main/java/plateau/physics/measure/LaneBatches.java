package plateau.physics.measure;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import plateau.physics.codec.Resumable;
import plateau.physics.stats.Dependence;

/**
 * Deals runs out to lanes. The runs of one batch share their steps, so only whole batches are independent. Batches
 * therefore start with one run and grow to 64, always leaving a replica at least eight for its error bar.
 */
final class LaneBatches implements Resumable {
    private static final int FEWEST_BATCHES = 8;

    private long run;

    private static int widthAt(long run) {
        return (int) Math.min(Long.SIZE, Long.highestOneBit(Math.max(1, run / FEWEST_BATCHES)));
    }

    /** The effort of the batches for so many runs, in units of one run of a full batch. */
    static double cost(double runs) {
        double batches = 0;
        long run = 0;
        for (; (double) run < runs && widthAt(run) < Long.SIZE; run += widthAt(run)) {
            batches++;
        }
        return Long.SIZE * batches + Math.max(0, runs - (double) run);
    }

    static Dependence dependence(long runs) {
        return new Dependence.Batches(widthAt(runs - 1));
    }

    /** The number of runs in the present batch. */
    int width() {
        return widthAt(run);
    }

    /** The lane of the present run. */
    int lane() {
        return (int) (run % width());
    }

    /** Goes on to the next run, and returns true if that begins a new batch. */
    boolean next() {
        run++;
        return lane() == 0;
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeLong(run);
    }

    @Override
    public void restore(DataInput in) throws IOException {
        run = in.readLong();
    }
}
