package plateau.physics.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import plateau.physics.codec.Binary;
import plateau.physics.codec.Resumable;
import plateau.physics.random.RandomStream;

/**
 * Weighted copies of the contact process that keep every particle number populated, however improbable.
 *
 * <p>A step runs all copies for a short time and drops the dead. It then sorts the rest into bins by particle number,
 * and resamples each bin to a fixed number of copies that share its weight. A copy's expected weight is unchanged by
 * that, so bins, interval and population affect the noise only. The weights are renormalised, which conditions on
 * survival.
 */
public final class WeightedEnsemble implements Resumable {
    /** Lighter bins are dropped before their weight loses precision. */
    private static final double LIGHTEST = 1e-300;

    private final FiniteProcess prototype;
    private final Layout layout;
    private final RandomStream random;
    private final Deque<FiniteProcess> spares = new ArrayDeque<>();

    private final FiniteProcess[] copies;
    private final double[] weights;
    private int size;

    // The living copies, by bin. Bin n has the places from firstOfBin[n] up to firstOfBin[n + 1].
    private final FiniteProcess[] sorted;
    private final double[] sortedWeights;
    private final int[] firstOfBin;
    private final int[] bins;

    /**
     * The shape of an ensemble.
     *
     * @param topBin the bin that takes all particle numbers from its own upward
     * @param interval the time between resamplings
     */
    public record Layout(int topBin, int copiesPerBin, double interval) {
        public int copies() {
            return topBin * copiesPerBin;
        }
    }

    /** An ensemble without copies; the prototype gives the graph and the rates. */
    public WeightedEnsemble(FiniteProcess prototype, Layout layout, RandomStream random) {
        this.prototype = prototype;
        this.layout = layout;
        this.random = random;
        copies = new FiniteProcess[layout.copies()];
        weights = new double[layout.copies()];
        sorted = new FiniteProcess[layout.copies()];
        sortedWeights = new double[layout.copies()];
        bins = new int[layout.copies()];
        firstOfBin = new int[layout.topBin() + 2];
    }

    /** Whether it has no copy: before the start, or after all died in one step. */
    public boolean isEmpty() {
        return size == 0;
    }

    /** Fills one bin with random configurations of so many particles. */
    public void scatter(int particles) {
        while (size < layout.copiesPerBin()) {
            FiniteProcess copy = spare();
            copy.scatter(particles);
            keep(copy, 1.0 / layout.copiesPerBin());
        }
    }

    /** Takes one step, and adds the probability of each particle number after it to the law. */
    public void step(double[] law, Effort effort) {
        Effort unlimited = new Effort(Long.MAX_VALUE);
        double survivors = 0;
        for (int index = 0; index < size; index++) {
            FiniteProcess copy = copies[index];
            copy.startExactClock(0);
            copy.evolve(layout.interval(), Integer.MAX_VALUE, unlimited);
            bins[index] = copy.count();
            survivors += copy.count() > 0 ? weights[index] : 0;
        }
        effort.spend(Long.MAX_VALUE - unlimited.left() + 4L * size);
        for (int index = 0; index < size; index++) {
            weights[index] = bins[index] > 0 ? weights[index] / survivors : 0;
            law[bins[index]] += weights[index];
            bins[index] = Math.min(bins[index], layout.topBin());
        }
        sortIntoBins();
        size = 0;
        for (int bin = 0; bin <= layout.topBin(); bin++) {
            resample(firstOfBin[bin], firstOfBin[bin + 1]);
        }
    }

    private void sortIntoBins() {
        Arrays.fill(firstOfBin, 0);
        for (int index = 0; index < size; index++) {
            firstOfBin[bins[index]]++;
        }
        for (int bin = 1; bin < firstOfBin.length; bin++) {
            firstOfBin[bin] += firstOfBin[bin - 1];
        }
        for (int index = size - 1; index >= 0; index--) {
            int place = --firstOfBin[bins[index]];
            sorted[place] = copies[index];
            sortedWeights[place] = weights[index];
        }
    }

    /** Systematic resampling: evenly spaced marks along the bin's weight, at a random offset, each pick a copy. */
    private void resample(int from, int to) {
        double total = 0;
        for (int place = from; place < to; place++) {
            total += sortedWeights[place];
        }
        int marks = total < LIGHTEST ? 0 : layout.copiesPerBin();
        double share = total / layout.copiesPerBin();
        double offset = marks == 0 ? 0 : random.uniform();
        double passed = 0;
        int mark = 0;
        for (int place = from; place < to; place++) {
            passed += sortedWeights[place];
            int firstMark = mark;
            while (mark < marks && (place == to - 1 || (mark + offset) * share < passed)) {
                keep(mark++ == firstMark ? sorted[place] : duplicate(sorted[place]), share);
            }
            if (mark == firstMark) {
                spares.push(sorted[place]);
            }
        }
    }

    private FiniteProcess duplicate(FiniteProcess original) {
        FiniteProcess copy = spare();
        copy.copyParticles(original);
        return copy;
    }

    private FiniteProcess spare() {
        return spares.isEmpty() ? prototype.emptyCopy() : spares.pop();
    }

    private void keep(FiniteProcess copy, double weight) {
        copies[size] = copy;
        weights[size++] = weight;
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeInt(size);
        for (int index = 0; index < size; index++) {
            out.writeDouble(weights[index]);
            copies[index].save(out);
        }
    }

    @Override
    public void restore(DataInput in) throws IOException {
        size = 0;
        for (int left = Binary.readCount(in, copies.length); left > 0; left--) {
            double weight = in.readDouble();
            FiniteProcess copy = spare();
            copy.restore(in);
            keep(copy, weight);
        }
    }
}
