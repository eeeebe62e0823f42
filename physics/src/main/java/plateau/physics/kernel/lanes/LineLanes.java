package plateau.physics.kernel.lanes;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.random.RandomStream;

/**
 * {@link Lanes} on the unbounded line, for copies that each grow from one particle.
 *
 * <p>Time passes in legs. During a leg, steps fall only on a window: the stretch that holds all particles, and a margin on either
 * side. The front of a copy advances at a rate of at most λ/2, so by a Poisson number of mean 2 or less in a leg. The chance that
 * it would have passed the margin is below 4·10^−19, and otherwise a step outside the window would have changed nothing.
 */
public final class LineLanes implements Fieldwise {
    private static final int WORDS = 4;

    public static final int COPIES = WORDS * Long.SIZE;

    private static final int MARGIN = 24;
    private static final double MEAN_ADVANCE = 2;

    /** Copies share their steps, so seeds on one site would have nearly the same fate. They are spread over so many sites. */
    private static final int SEED_SITES = 32;

    private static final int LONGEST_WINDOW = 1 << 26;

    private final double largestLambda;
    private final RandomStream random;
    private final Map<Rates, DeathMasks> masksByRates = new HashMap<>();
    private double attemptRate;
    private DeathMasks masks;

    /** The words of the window's sites, and of an empty site at either end. Any further words are zero. */
    private long[] state = new long[2 * WORDS];

    private int width;

    /** The coordinate of the window's first site. */
    private long start;

    public LineLanes(Rates rates, RandomStream random) {
        this.random = random;
        largestLambda = rates.largestLambda();
        use(rates.from(0));
    }

    /** Goes on at other constant rates. */
    public void use(Rates others) {
        attemptRate = others.attemptRate();
        masks = masksByRates.computeIfAbsent(others, absent -> new DeathMasks(others, WORDS));
    }

    /** The most bytes that a window of so many sites takes while it grows. */
    public static long memory(double sites) {
        return 3L * Long.BYTES * WORDS * (long) Math.min(LONGEST_WINDOW, sites + SEED_SITES + 2 * MARGIN);
    }

    public double longestLeg() {
        return 2 * MEAN_ADVANCE / Math.max(1, largestLambda);
    }

    /** The sites of the window. */
    public int width() {
        return width;
    }

    /** The steps per unit of time. */
    public double rate() {
        return attemptRate * width;
    }

    /** Leaves one particle in each of the first so many copies, and none in the others. */
    public void seed(int copies) {
        Arrays.fill(state, 0);
        start = 0;
        resize(SEED_SITES);
        for (int copy = 0; copy < copies; copy++) {
            state[(1 + seedOf(copy)) * WORDS + copy / Long.SIZE] |= 1L << copy;
        }
    }

    private static int seedOf(int copy) {
        return copy % SEED_SITES;
    }

    private void resize(int sites) {
        width = sites;
        if (state.length < (sites + 2) * WORDS) {
            state = Arrays.copyOf(state, 2 * (sites + 2) * WORDS);
        }
    }

    /** Sets the window for the next leg. Returns false if no particle is left. */
    public boolean fitWindow() {
        int end = (1 + width) * WORDS;
        int low = 0;
        while (low < end && state[low] == 0) {
            low++;
        }
        if (low == end) {
            return false;
        }
        int high = end - 1;
        while (state[high] == 0) {
            high--;
        }
        int first = low / WORDS;
        int sites = high / WORDS - first + 1;
        resize(sites + 2 * MARGIN);
        start += first - (1 + MARGIN);
        System.arraycopy(state, first * WORDS, state, (1 + MARGIN) * WORDS, sites * WORDS);
        Arrays.fill(state, 0, (1 + MARGIN) * WORDS, 0);
        int filled = (1 + MARGIN + sites) * WORDS;
        Arrays.fill(state, filled, Math.max(filled, end), 0);
        return true;
    }

    public void step(int steps) {
        long[] s = state;
        long[] die = masks.table;
        for (int step = 0; step < steps; step++) {
            long bits = random.bits();
            int i = (1 + RandomStream.scale(bits, width)) * WORDS;
            long death = random.bits();
            int mask = masks.choose(death);
            int j = i + (((int) bits & 1) * 2 - 1) * WORDS;
            for (int word = 0; word < WORDS; word++) {
                s[i + word] = (s[i + word] | s[j + word]) & ~Long.rotateLeft(die[mask + word], (int) death);
            }
        }
    }

    /** Writes the number of particles of each copy into the array. */
    public void count(int[] particles) {
        for (int word = 0; word < WORDS; word++) {
            VerticalCounter.count(state, state.length, word, WORDS, particles);
        }
    }

    /** Writes for each copy the sum over its particles of the squared distance from its seed. */
    public void sumSquaredRadii(double[] sums) {
        Arrays.fill(sums, 0);
        for (int index = WORDS; index < (1 + width) * WORDS; index++) {
            long coordinate = start + index / WORDS - 1;
            for (long rest = state[index]; rest != 0; rest &= rest - 1) {
                int copy = index % WORDS * Long.SIZE + Long.numberOfTrailingZeros(rest);
                double distance = (double) (coordinate - seedOf(copy));
                sums[copy] += distance * distance;
            }
        }
    }

    /** Removes all particles of a copy. */
    public void empty(int copy) {
        for (int site = 1; site <= width; site++) {
            state[site * WORDS + copy / Long.SIZE] &= ~(1L << copy);
        }
    }

    @Override
    public void transfer(Transfer saved) throws IOException {
        start = saved.of(start);
        width = saved.count(width, LONGEST_WINDOW);
        if (saved.isRestoring()) {
            Arrays.fill(state, 0);
            resize(width);
        }
        saved.array(state, (width + 2) * WORDS);
    }
}
