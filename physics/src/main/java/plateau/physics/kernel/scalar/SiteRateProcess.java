package plateau.physics.kernel.scalar;

import java.io.IOException;
import java.util.Arrays;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.rates.Rates;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.random.RandomStream;

/**
 * The scalar kernel. Each particle makes attempts at rate 1 + λ: with probability 1/(1 + λ) it dies, and otherwise it
 * fills a random neighbour.
 */
final class SiteRateProcess extends FiniteProcess {
    /** Choosing among so few slots leaves 51 bits, ample for a direction and a death. */
    private static final int MOST_SLOTS_FOR_ONE_DRAW = 1 << 12;

    private final boolean hasBirthFactors;
    private double attemptRate;

    /** A particle dies if 32 random bits are below this. */
    private long diesBelow;

    /** The occupied sites, with room for one more. */
    private int[] list = new int[1];

    private int count;

    // The mean clock draws from `slots` places of the list, for as long as fewest <= count <= slots.
    private int slots;
    private int fewest;

    SiteRateProcess(SiteRates rates, RandomStream random) {
        super(rates, random);
        hasBirthFactors = rates.drawn().hasBirthFactors();
        use(rates.rates());
    }

    @Override
    protected void use(Rates others) {
        attemptRate = others.attemptRate();
        diesBelow = others.diesBelow();
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    double particleRate() {
        return attemptRate * count;
    }

    @Override
    void attemptByParticles() {
        reserve(count);
        int before = count;
        int slot = random.below(before);
        source = list[slot];
        count = attempt(slot, before, random.bits());
        target = list[before];
    }

    /** Makes the attempt of one particle among n, and returns their new number. It has no branch to mispredict. */
    private int attempt(int slot, int n, long bits) {
        int site = list[slot];
        int degree = Math.max(1, graph.degree(site));
        int target = graph.randomNeighbour(site, bits);
        if (hasBirthFactors) {
            target = siteRates.lets(site, random) ? target : site;
        }
        int dies = (int) (((RandomStream.remainder(bits, degree) >>> 32) - diesBelow) >> 63);
        int changed = select(dies, site, target);
        int wasOccupied = occupied[changed];
        occupied[changed] = (byte) (1 + dies);
        list[n] = target;
        list[slot] = select(dies, list[n - 1], site);
        return n + 1 + dies - wasOccupied;
    }

    /** The first value under a mask of ones, the second under a mask of zeros. */
    private static int select(int mask, int first, int second) {
        return second ^ ((first ^ second) & mask);
    }

    /**
     * Lets a few more slots than there are particles make attempts, of which the empty ones do nothing. The clock then
     * has a fixed step, and the processor can begin an attempt before the last one has settled the count. The number
     * of slots depends on the path alone, never on the time, which keeps averages over time exact.
     */
    @Override
    public void startMeanClock(double time) {
        if (fieldRate > 0) {
            super.startMeanClock(time);
            return;
        }
        int margin = 1 + (int) Math.sqrt(count) / 2;
        slots = Math.min(count + margin, graph.sites());
        fewest = Math.max(1, count - margin);
        reserve(slots);
        nextAttempt = time + 1 / (attemptRate * slots);
    }

    @Override
    public boolean drift(double time, Effort effort) {
        if (fieldRate > 0) {
            return super.drift(time, effort);
        }
        while (nextAttempt <= time && count > 0) {
            if (effort.isSpent()) {
                return false;
            }
            driftWithinSlots(time, effort);
        }
        return true;
    }

    private void driftWithinSlots(double time, Effort effort) {
        int most = slots;
        boolean oneDraw = most <= MOST_SLOTS_FOR_ONE_DRAW;
        int least = fewest;
        double step = 1 / (attemptRate * most);
        double clock = nextAttempt;
        int n = count;
        long allowed = effort.left();
        long steps = 0;
        while (clock <= time && steps < allowed) {
            steps++;
            long bits = random.bits();
            int slot = RandomStream.scale(bits, most);
            if (slot < n) {
                n = attempt(slot, n, oneDraw ? RandomStream.remainder(bits, most) : random.bits());
                if (n < least || n > most) {
                    break;
                }
            }
            clock += step;
        }
        effort.spend(steps);
        count = n;
        nextAttempt = clock;
        if (n > 0 && (n < least || n > most)) {
            startMeanClock(clock);
        }
    }

    /** Makes room for so many particles and one more. */
    private void reserve(int particles) {
        if (particles >= list.length) {
            list = Arrays.copyOf(list, (int) Math.min(graph.sites(), particles + particles / 4L + 16) + 1);
        }
    }

    @Override
    void clear(int expected) {
        for (int slot = 0; slot < count; slot++) {
            occupied[list[slot]] = 0;
        }
        count = 0;
        reserve(expected);
    }

    @Override
    void add(int site) {
        reserve(count);
        occupied[site] = 1;
        list[count++] = site;
    }

    @Override
    public int[] sites() {
        return Arrays.copyOf(list, count);
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        super.transfer(state);
        slots = state.count(slots, graph.sites());
        fewest = state.of(fewest);
        int particles = state.count(count, graph.sites());
        if (state.isRestoring()) {
            clear(Math.max(slots, particles));
        }
        state.array(list, particles);
        while (count < particles) {
            add(list[count]);
        }
    }
}
