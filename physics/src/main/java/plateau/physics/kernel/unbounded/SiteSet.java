package plateau.physics.kernel.unbounded;

import java.io.IOException;
import java.util.Arrays;
import plateau.physics.codec.Fieldwise;

/**
 * The keyed sites of particles 0 to n − 1, with a look-up from site to particle in O(1). The hash table is kept nearly
 * empty, so that the processor predicts its branches.
 */
public final class SiteSet implements Fieldwise {
    public static final int NOBODY = -1;

    private static final int BUCKETS_PER_PARTICLE = 64;

    /** Beyond this, cache misses cost more than mispredicted branches. */
    private static final int MOST_SPARSE_BUCKETS = 1 << 16;

    private long[] sites = {};
    private int[] nextInBucket = {};
    private int[] firstInBucket = {};
    private int shift;
    private int count;

    public SiteSet(int capacity) {
        resize(capacity);
    }

    /** The most bytes that so many particles take. */
    public static long memory(int particles) {
        return 28L * particles + Integer.BYTES * 2L * MOST_SPARSE_BUCKETS;
    }

    private void resize(int capacity) {
        long wanted = Math.max(2L * capacity, Math.min((long) BUCKETS_PER_PARTICLE * capacity, MOST_SPARSE_BUCKETS));
        shift = Long.numberOfLeadingZeros(wanted - 1);
        firstInBucket = new int[1 << (Long.SIZE - shift)];
        Arrays.fill(firstInBucket, NOBODY);
        nextInBucket = new int[capacity];
        sites = Arrays.copyOf(sites, capacity);
        for (int particle = 0; particle < count; particle++) {
            link(particle, sites[particle]);
        }
    }

    public int count() {
        return count;
    }

    public long site(int particle) {
        return sites[particle];
    }

    /** The particle on a site, or {@link #NOBODY}. */
    public int occupant(long site) {
        int particle = firstInBucket[bucket(site)];
        while (particle != NOBODY && sites[particle] != site) {
            particle = nextInBucket[particle];
        }
        return particle;
    }

    /** Puts particle n on an empty site. */
    public void add(long site) {
        if (count == sites.length) {
            resize(2 * count);
        }
        link(count++, site);
    }

    /** Moves a particle to an empty site. */
    public void move(int particle, long site) {
        unlink(particle);
        link(particle, site);
    }

    /**
     * Moves a particle if the site is empty, and returns 1 if it did, else 0. It branches only where buckets are shared:
     * a rejected particle is put back where it was.
     */
    public int moveIfEmpty(int particle, long site) {
        long old = sites[particle];
        int from = bucket(old);
        int to = bucket(site);
        int first = firstInBucket[to];
        int empty = first >> 31;
        long stranger = (sites[first & ~empty] ^ site) & ~empty;
        if ((stranger | (firstInBucket[from] ^ particle) | (nextInBucket[particle] ^ NOBODY)) != 0) {
            if (occupant(site) != NOBODY) {
                return 0;
            }
            move(particle, site);
            return 1;
        }
        firstInBucket[from] = NOBODY;
        firstInBucket[from ^ ((from ^ to) & empty)] = particle;
        sites[particle] = old ^ ((old ^ site) & empty);
        return -empty;
    }

    /** Removes a particle; the last one takes its number. */
    void remove(int particle) {
        int last = --count;
        unlink(last);
        if (particle != last) {
            move(particle, sites[last]);
        }
    }

    void clear() {
        while (count > 0) {
            firstInBucket[bucket(sites[--count])] = NOBODY;
        }
    }

    private int bucket(long site) {
        return (int) (((site ^ (site >>> 32)) * 0x9e3779b97f4a7c15L) >>> shift);
    }

    private void link(int particle, long site) {
        int bucket = bucket(site);
        sites[particle] = site;
        nextInBucket[particle] = firstInBucket[bucket];
        firstInBucket[bucket] = particle;
    }

    private void unlink(int particle) {
        int bucket = bucket(sites[particle]);
        int before = firstInBucket[bucket];
        if (before == particle) {
            firstInBucket[bucket] = nextInBucket[particle];
            return;
        }
        while (nextInBucket[before] != particle) {
            before = nextInBucket[before];
        }
        nextInBucket[before] = nextInBucket[particle];
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        int particles = state.count(count, 1 << 28);
        long[] stored = state.isRestoring() ? new long[particles] : sites;
        state.array(stored, particles);
        if (state.isRestoring()) {
            clear();
            Arrays.stream(stored).forEach(this::add);
        }
    }
}
