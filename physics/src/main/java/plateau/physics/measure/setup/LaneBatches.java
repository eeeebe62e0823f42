package plateau.physics.measure.setup;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.stats.Dependence;

/**
 * Deals runs out to lanes. The runs of one batch share their steps, so only whole batches are independent. Batches
 * therefore start narrow and grow, always leaving a replica enough of them for its error bar.
 */
public final class LaneBatches implements Fieldwise {
    private static final int FEWEST_BATCHES = 8;

    private final Widths widths;
    private long run;

    /** The runs in the first batches and in the last, both powers of two. */
    public record Widths(int narrowest, int widest) {
        public static final Widths ONE_WORD = new Widths(1, Long.SIZE);

        public int at(long run) {
            return (int) Math.min(widest, Long.highestOneBit(Math.max(narrowest, run / FEWEST_BATCHES)));
        }

        /** The effort of the batches for so many runs, in units of one run of a batch of 64. */
        public double cost(double runs) {
            double batches = 0;
            long run = 0;
            for (; (double) run < runs && at(run) < widest; run += at(run)) {
                batches++;
            }
            return Long.SIZE * (batches + Math.max(0, runs - (double) run) / widest);
        }

        public Dependence dependence(long runs) {
            return new Dependence.Batches(at(runs - 1));
        }
    }

    /**
     * How many independent runs a batch of so many is worth at a time. Its copies share the times at which sites are updated.
     * That matters while sites are densely occupied, and for long where nearly every update is a death.
     */
    public static double worth(int width, double deathChance, double density, double time) {
        double shared =
                deathChance * StrictMath.exp((deathChance - 1) * time) + 0.3 * deathChance * deathChance * density;
        return 1 / Math.min(1, 1.0 / width + shared);
    }

    public LaneBatches(Widths widths) {
        this.widths = widths;
    }

    /** The number of runs in the present batch. */
    public int width() {
        return widths.at(run);
    }

    public int widest() {
        return widths.widest();
    }

    /** The lane of the present run. */
    public int lane() {
        return (int) (run % width());
    }

    /** Goes on to the next run, and returns true if that begins a new batch. */
    public boolean next() {
        run++;
        return lane() == 0;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        run = state.of(run);
    }
}
