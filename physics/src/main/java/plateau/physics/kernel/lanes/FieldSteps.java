package plateau.physics.kernel.lanes;

import java.util.Arrays;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.random.RandomStream;

/**
 * Other steps, mixed with those of a field h. A step of the field has no deaths, and its source is one of 64 constant ones, which
 * are the rotations of a word with k bits set. Such steps come to each site at the rate 64h/k, so each copy is filled at the rate h.
 *
 * <p>The fewer copies a step fills, the more independent they are. So k is the least that keeps these steps few beside the others.
 */
public final class FieldSteps extends LaneSteps {
    private static final double LARGEST_SHARE = 0.25;

    private final LaneSteps others;
    private final int sites;
    private final int filled;
    private final double rate;
    private final double share;
    private final long[] masks;
    private final RandomStream random;

    private FieldSteps(LaneSteps others, int sites, double field, int filled, RandomStream random) {
        super(others);
        this.others = others;
        this.sites = sites;
        this.filled = filled;
        this.random = random;
        double fieldRate = field * sites * Long.SIZE / filled;
        rate = others.rate() + fieldRate;
        share = fieldRate / rate;
        masks = Arrays.copyOf(others.masks(), others.masks().length + Lanes.WIDEST);
    }

    /** The steps with those of the field, if there is one. They have the same constant sources at every λ of a run. */
    public static LaneSteps around(LaneSteps others, int sites, Rates run, RandomStream random) {
        double filled = Math.ceil(Long.SIZE * run.field() / (LARGEST_SHARE * run.attemptRate()));
        return run.isAbsorbing()
                ? others
                : new FieldSteps(others, sites, run.field(), (int) Math.min(Long.SIZE, filled), random);
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    long[] masks() {
        return masks;
    }

    @Override
    long[] constantSources() {
        long[] rotations = new long[Long.SIZE];
        Arrays.setAll(rotations, turn -> Long.rotateLeft(-1L >>> (Long.SIZE - filled), turn));
        return rotations;
    }

    /** Each step takes its random numbers in turn, so that a pause changes nothing. */
    @Override
    void draw(int from, int to) {
        for (int step = from; step < to; step++) {
            if (random.uniform() >= share) {
                others.draw(step, step + 1);
            } else {
                long bits = random.bits();
                targets[step] = RandomStream.scale(bits, sites);
                sources[step] = sites + ((int) bits & (Long.SIZE - 1));
                choices[step] = (masks.length - Lanes.WIDEST) << 6;
            }
        }
    }
}
