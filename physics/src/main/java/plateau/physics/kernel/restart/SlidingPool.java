package plateau.physics.kernel.restart;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.random.RandomStream;

/**
 * Configurations from a window of the recent past, evenly spaced in time, and stored from the start.
 *
 * <p>After ℓ lives the window holds 2ℓ^(2/3) of them, and at least one in 64. That is enough for the longest-lived of several localised states to
 * outgrow the others, and makes the bias fall faster than the error bar. Where deaths are rare few configurations are
 * needed, so the pool costs next to nothing, and it draws no random number before the first death.
 */
public final class SlidingPool implements RestartPool, RestartHistory, Fieldwise {
    private static final int CONFIGURATIONS_PER_LIFE = 16;

    /** Taking a configuration out of the lanes costs as much as several units of its time. */
    private static final int CONFIGURATIONS_PER_LIFE_IN_LANES = 4;

    private static final int FEWEST_CONFIGURATIONS = 16;

    /** Bounds the size of the checkpoints of a process that has never died. */
    private static final int PARTICLES_BEFORE_A_DEATH = 1 << 17;

    /** A configuration, and the age of the pool when it was stored. */
    private static final class Stored {
        final long age;
        final int[] sites;

        Stored(long age, int[] sites) {
            this.age = age;
            this.sites = sites;
        }
    }

    private final int sites;
    private final int divisor;
    private final RandomStream random;

    /** Oldest first. Those before {@link #first} have left the window. */
    private List<Stored> stored = new ArrayList<>();

    private int first;
    private long particles;
    private long age;
    private long deaths;
    private long particleTime;
    private long nextOffer;
    private boolean fromFull;
    private int nextWord;
    private long ageOfWindow = -1;
    private double window;

    public SlidingPool(int sites, RandomStream random) {
        this(sites, random, 1);
    }

    /** A pool with the usual capacity divided by a number. */
    SlidingPool(int sites, RandomStream random, int divisor) {
        this.divisor = divisor;
        this.sites = sites;
        this.random = random;
    }

    /** The length of the window at an age, if lives last so long. */
    public static double window(double age, double lifetime) {
        return Math.min(8 + age / 2, Math.max(age / 64, 2 * StrictMath.cbrt(age * age * lifetime)));
    }

    @Override
    public long age() {
        return age;
    }

    @Override
    public long deaths() {
        return deaths;
    }

    /** The particles of all offers together, which is a measure of the work done. */
    public long particleTime() {
        return particleTime;
    }

    /** While this is on, every restart is from the full graph. */
    public void restartFromFull(boolean on) {
        fromFull = on;
    }

    @Override
    public boolean wants(int count) {
        age++;
        particleTime += count;
        return age >= nextOffer && count <= LARGEST_CONFIGURATION;
    }

    @Override
    public void store(int[] configuration) {
        add(configuration);
        nextOffer = age + (long) Math.ceil(window() / wantedSize(CONFIGURATIONS_PER_LIFE));
    }

    /** Offers all copies of the lanes, which have so many particles each and have lived so many ticks since the last offer. */
    public void offer(Lanes lanes, int[] counts, int ticks) {
        long before = age;
        age += (long) counts.length * ticks;
        particleTime += IntStream.of(counts).asLongStream().sum() * ticks;
        nextOffer = Math.max(nextOffer, before);
        // The words take turns, since copies that stay together for long would make a poor sample.
        for (int taken = 0; taken < lanes.words() && age > nextOffer; taken++) {
            double wanted = wantedSize(CONFIGURATIONS_PER_LIFE_IN_LANES);
            int copies = (int) Math.min(Long.SIZE, Math.ceil(wanted / 4));
            nextOffer += (long) Math.ceil(copies * window() / wanted);
            nextWord = (nextWord + 1) % lanes.words();
            if ((double) particleTime < (double) age * LARGEST_CONFIGURATION) {
                lanes.forSitesOf(nextWord, -1L >>> (Long.SIZE - copies), counts, (occupied, copy) -> add(occupied));
            }
        }
    }

    /**
     * Offers copies of the lanes that hold so many particles together, and stand for so much time each. Returns how many of them
     * to {@link #add}.
     */
    public int wantsOf(int copies, long count, int time) {
        nextOffer = Math.max(nextOffer, age);
        age += (long) copies * time;
        particleTime += count * time;
        if (age <= nextOffer || count > (long) copies * LARGEST_CONFIGURATION) {
            return 0;
        }
        double spacing = window() / wantedSize(CONFIGURATIONS_PER_LIFE_IN_LANES);
        int taken = (int) Math.min(copies, Math.ceil((double) (age - nextOffer) / spacing));
        nextOffer += (long) Math.ceil(taken * spacing);
        return taken;
    }

    public void add(int[] configuration) {
        if (configuration.length > LARGEST_CONFIGURATION) {
            return;
        }
        stored.add(new Stored(age, configuration));
        particles += configuration.length;

        while (size() > 1 && (isOverfull() || (double) (age - stored.get(first).age) >= window())) {
            particles -= stored.get(first++).sites.length;
        }
        if (first > size() / 8) {
            stored.subList(0, first).clear();
            first = 0;
        }
    }

    /** Kept for as long as the age stays, since a cube root costs more than storing a small configuration. */
    private double window() {
        if (age != ageOfWindow) {
            ageOfWindow = age;
            window = window((double) age, lifetime());
        }
        return window;
    }

    private double lifetime() {
        return (double) age / (double) (deaths + 1);
    }

    /** It follows the whole run, not the last configuration, so that the spacing favours no state. */
    private double wantedSize(int perLife) {
        double mean = (double) particleTime / (double) age;
        double forLives = perLife * window() / lifetime();
        double fewest = Math.min(FEWEST_CONFIGURATIONS, Math.max(2, PARTICLES_BEFORE_A_DEATH / mean));
        return Math.min(deaths == 0 ? fewest : fewest + forLives, 0.9 * RestartPool.capacity(mean) / divisor);
    }

    private boolean isOverfull() {
        return size() > MOST_CONFIGURATIONS / divisor || particles > MOST_PARTICLES / divisor;
    }

    boolean isEmpty() {
        return size() == 0;
    }

    private int size() {
        return stored.size() - first;
    }

    @Override
    public int[] draw() {
        deaths++;
        if (fromFull) {
            return IntStream.range(0, sites).toArray();
        }
        return isEmpty() ? new int[] {random.below(sites)} : stored.get(first + random.below(size())).sites;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        age = state.of(age);
        deaths = state.of(deaths);
        particleTime = state.of(particleTime);
        nextOffer = state.of(nextOffer);
        fromFull = state.of(fromFull);
        nextWord = state.of(nextWord);
        stored = state.list(
                stored.subList(first, stored.size()),
                MOST_CONFIGURATIONS,
                new Stored(0, new int[0]),
                each -> new Stored(state.of(each.age), state.counted(each.sites, LARGEST_CONFIGURATION)));
        first = 0;
        particles = stored.stream().mapToLong(each -> each.sites.length).sum();
    }
}
