package plateau.physics.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import plateau.physics.codec.Binary;
import plateau.physics.codec.Resumable;
import plateau.physics.random.RandomStream;

/**
 * Weighted copies of the contact process that keep every particle number populated, however improbable.
 *
 * <p>A round runs all copies for a few steps and drops the dead. It then sorts the rest into bins by particle number,
 * and resamples each bin to a fixed number of copies that share its weight. A copy's expected weight is unchanged by
 * that, so bins, steps and population affect the noise only. The weights are renormalised, which conditions on survival.
 */
public final class WeightedEnsemble implements Resumable {
    /** The effort of resampling one copy. */
    public static final long STEPS_TO_RESAMPLE = 6;

    /** Lighter bins are dropped before their weight loses precision. */
    private static final double LIGHTEST = 1e-300;

    private final PackedCopies copies;
    private final Layout layout;
    private final RandomStream random;
    private final double[] weights;
    private int size;

    // The copies by bin: bin n has the places from firstOfBin[n] up to firstOfBin[n + 1].
    private final int[] bins;
    private final int[] firstOfBin;
    private final int[] sorted;
    private final double[] sortedWeights;

    /** The copy that each copy of the next round descends from. */
    private final int[] origins;

    /**
     * The shape of an ensemble.
     *
     * @param topBin the bin that takes all particle numbers from its own upward
     */
    public record Layout(int topBin, int copiesPerBin, int stepsPerRound) {
        public int copies() {
            return topBin * copiesPerBin;
        }
    }

    /** An empty ensemble, in a store with room for the layout's copies. */
    public WeightedEnsemble(PackedCopies copies, Layout layout, RandomStream random) {
        this.copies = copies;
        this.layout = layout;
        this.random = random;
        weights = new double[layout.copies()];
        bins = new int[layout.copies()];
        firstOfBin = new int[layout.topBin() + 2];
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

    /** Runs one round, and adds the probability of each particle number after it to the law. */
    public void round(double[] law, Effort effort) {
        copies.step(size, layout.stepsPerRound());
        effort.spend(size * (layout.stepsPerRound() + STEPS_TO_RESAMPLE));
        conditionOnSurvival(law);
        sortIntoBins();
        size = 0;
        for (int bin = 1; bin <= layout.topBin(); bin++) {
            resample(firstOfBin[bin], firstOfBin[bin + 1]);
        }
        copies.select(origins, size);
    }

    private void conditionOnSurvival(double[] law) {
        double survivors = 0;
        for (int copy = 0; copy < size; copy++) {
            bins[copy] = copies.count(copy);
            survivors += bins[copy] > 0 ? weights[copy] : 0;
        }
        for (int copy = 0; copy < size; copy++) {
            weights[copy] = bins[copy] > 0 ? weights[copy] / survivors : 0;
            law[bins[copy]] += weights[copy];
            bins[copy] = Math.min(bins[copy], layout.topBin());
        }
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

    /** Systematic resampling: evenly spaced marks along the bin's weight, at a random offset, each pick a copy. */
    private void resample(int from, int to) {
        double total = 0;
        for (int place = from; place < to; place++) {
            total += sortedWeights[place];
        }
        if (total < LIGHTEST) {
            return;
        }
        double share = total / layout.copiesPerBin();
        double offset = random.uniform();
        int place = from;
        double passed = sortedWeights[from];
        for (int mark = 0; mark < layout.copiesPerBin(); mark++) {
            while ((mark + offset) * share >= passed && place + 1 < to) {
                passed += sortedWeights[++place];
            }
            origins[size] = sorted[place];
            weights[size++] = share;
        }
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeInt(size);
        for (int copy = 0; copy < size; copy++) {
            out.writeDouble(weights[copy]);
        }
        copies.save(out, size);
    }

    @Override
    public void restore(DataInput in) throws IOException {
        size = Binary.readCount(in, weights.length);
        for (int copy = 0; copy < size; copy++) {
            weights[copy] = in.readDouble();
        }
        copies.restore(in, size);
    }
}
