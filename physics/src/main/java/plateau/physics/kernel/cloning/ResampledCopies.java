package plateau.physics.kernel.cloning;

import java.io.IOException;
import java.util.Arrays;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.random.RandomStream;

/**
 * Copies of the contact process, each with a probability as its weight, that keep every particle number populated, however improbable.
 *
 * <p>A round runs all copies for a few steps and drops the dead. It then sorts the rest into bins by particle number,
 * and resamples each bin to a fixed number of copies that share its weight. A copy's expected weight is unchanged by
 * that, so bins, steps and population affect the noise only. The weights are renormalised, which conditions on survival.
 *
 * <p>Where heavy edges bind some sites, each bin is divided into levels by how tightly the particles are bound. Else the
 * rare copies in which a bound group has died would be lost among the others, and with them many of the ways to die out.
 */
public final class ResampledCopies implements Fieldwise {
    /** The effort of resampling one copy. */
    public static final long STEPS_TO_RESAMPLE = 6;

    /** Lighter bins are dropped before their weight loses precision. */
    private static final double LIGHTEST = 1e-300;

    private static final int MOST_LEVELS = 32;
    private static final int FEWEST_COPIES_PER_LEVEL = 4;

    private final Copies copies;
    private final int levels;
    private final Layout layout;
    private final RandomStream random;
    private final double[] weights;
    private int size;

    // The copies by bin: with b = n·levels + level, from firstOfBin[b] up to firstOfBin[b + 1].
    private final int[] bins;
    private final int[] firstOfBin;
    private final int[] sorted;
    private final double[] sortedWeights;

    /** The copy that each copy of the next round descends from. */
    private final int[] origins;

    /**
     * How the copies are spread over bins.
     *
     * @param topBin the bin that takes all particle numbers from its own upward
     */
    public record Layout(int topBin, int copiesPerBin, int stepsPerRound) {
        public int copies() {
            return topBin * copiesPerBin;
        }

        /** The levels of a bin, if it is divided. */
        public int levels() {
            return Math.max(1, Math.min(MOST_LEVELS, copiesPerBin / FEWEST_COPIES_PER_LEVEL));
        }
    }

    /** No copy yet, in a store with room for the layout's copies. */
    public ResampledCopies(Copies copies, Layout layout, RandomStream random) {
        this.copies = copies;
        this.layout = layout;
        this.random = random;
        weights = new double[layout.copies()];
        bins = new int[layout.copies()];
        levels = copies.hasBoundSites() ? layout.levels() : 1;
        firstOfBin = new int[(layout.topBin() + 1) * levels + 1];
        sorted = new int[layout.copies()];
        sortedWeights = new double[layout.copies()];
        origins = new int[layout.copies()];
    }

    /** Whether it has no copy: before the start, or after all died in one round. */
    public boolean isEmpty() {
        return size == 0;
    }

    /** Fills one bin with random configurations of so many particles. */
    public void scatter(int particles) {
        for (size = 0; size < layout.copiesPerBin(); size++) {
            copies.scatter(size, particles);
            weights[size] = 1.0 / layout.copiesPerBin();
        }
    }

    /** Runs one round, and adds the probability of each particle number after it to the law. Returns the rate of death, in the same units. */
    public double round(double[] law, Effort effort) {
        copies.step(size, layout.stepsPerRound(), weights);
        effort.spend(size * (layout.stepsPerRound() + STEPS_TO_RESAMPLE));
        double deaths = conditionOnSurvival(law);
        sortIntoBins();
        size = 0;
        for (int bin = 1; bin <= layout.topBin(); bin++) {
            resampleLevels(bin * levels);
        }
        copies.select(origins, size);
        return deaths;
    }

    private double conditionOnSurvival(double[] law) {
        double deaths = 0;
        double survivors = 0;
        for (int copy = 0; copy < size; copy++) {
            bins[copy] = copies.count(copy);
            survivors += bins[copy] > 0 ? weights[copy] : 0;
        }
        for (int copy = 0; copy < size; copy++) {
            weights[copy] = bins[copy] > 0 ? weights[copy] / survivors : 0;
            law[bins[copy]] += weights[copy] * copies.dwell(copy);
            if (bins[copy] == 1) {
                deaths += weights[copy] * copies.dwell(copy) * copies.lastDeathRate(copy);
            }
            bins[copy] = Math.min(bins[copy], layout.topBin()) * levels + copies.level(copy, levels);
        }
        return deaths;
    }

    private void sortIntoBins() {
        Arrays.fill(firstOfBin, 0);
        for (int copy = 0; copy < size; copy++) {
            firstOfBin[bins[copy]]++;
        }
        for (int bin = 1; bin < firstOfBin.length; bin++) {
            firstOfBin[bin] += firstOfBin[bin - 1];
        }
        for (int copy = size - 1; copy >= 0; copy--) {
            int place = --firstOfBin[bins[copy]];
            sorted[place] = copy;
            sortedWeights[place] = weights[copy];
        }
    }

    /** The levels that have any weight share half of a bin's copies equally, and the other half by their weights. */
    private void resampleLevels(int lowest) {
        if (levels == 1) {
            resample(firstOfBin[lowest], firstOfBin[lowest + 1], layout.copiesPerBin());
            return;
        }
        int inUse = 0;
        for (int level = lowest; level < lowest + levels; level++) {
            inUse += firstOfBin[level + 1] > firstOfBin[level] ? 1 : 0;
        }
        int half = layout.copiesPerBin() / 2;
        double total = weight(firstOfBin[lowest], firstOfBin[lowest + levels]);
        for (int level = lowest; level < lowest + levels && total >= LIGHTEST; level++) {
            int from = firstOfBin[level];
            int to = firstOfBin[level + 1];
            resample(from, to, half / inUse + (int) (half * (weight(from, to) / total)));
        }
    }

    private double weight(int from, int to) {
        double total = 0;
        for (int place = from; place < to; place++) {
            total += sortedWeights[place];
        }
        return total;
    }

    /** Systematic resampling: evenly spaced marks along the bin's weight, at a random offset, each pick a copy. */
    private void resample(int from, int to, int marks) {
        double total = weight(from, to);
        if (total < LIGHTEST) {
            return;
        }
        double share = total / marks;
        double offset = random.uniform();
        int place = from;
        double passed = sortedWeights[from];
        for (int mark = 0; mark < marks; mark++) {
            while ((mark + offset) * share >= passed && place + 1 < to) {
                passed += sortedWeights[++place];
            }
            origins[size] = sorted[place];
            weights[size++] = share;
        }
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        size = state.count(size, weights.length);
        state.array(weights, size);
        state.array(copies.state, size * copies.stride);
    }
}
