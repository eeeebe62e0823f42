package plateau.physics.measure.network;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.kernel.restart.PartPools;
import plateau.physics.kernel.restart.Parts;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Channel;
import plateau.physics.stats.Counters;

/**
 * Follows the lives of a walk's copies from part to part, restarts them, and tallies what {@link PartWeights} needs.
 *
 * <p>A copy belongs to the part that has the most of its particles. In a tie, and while they are all elsewhere, it stays with its
 * last one. So a stray particle changes nothing, and a life that reaches another part is by then a typical one of that part.
 */
final class LivesByPart implements Fieldwise {
    /** A life that has lasted so many ticks is cut into stretches of this length. */
    private static final int STRETCH = 64;

    /** A pool that gives so many lives in a row with nothing {@link Upstream} has lost those sites, and cannot regain them by itself. */
    private static final int MOST_LIVES_DOWNSTREAM = 200;

    private final Parts parts;
    private final PartPools pools;
    private final SiteRates rates;
    private final Counters counters;

    /** For each copy, the {@link LifeClass} in which its stretch began. */
    private final int[] origins;

    /** The class of each copy's last sample. */
    private final int[] sampled;

    private final int[] partOfCopy;
    private final long[] restartedAt;
    private Optional<Upstream> upstream = Optional.empty();
    private int livesDownstream;
    private long ticks;
    private boolean died;

    LivesByPart(SiteRates rates, int copies, RandomStream random, Counters counters) {
        this.rates = rates;
        this.counters = counters;
        int sites = rates.graph().sites();
        parts = new Parts(sites);
        pools = new PartPools(parts, sites, random);
        origins = new int[copies];
        sampled = new int[copies];
        restartedAt = new long[copies];
        partOfCopy = new int[copies];
    }

    PartPools pools() {
        return pools;
    }

    Parts parts() {
        return parts;
    }

    int part(int copy) {
        return partOfCopy[copy];
    }

    /** The centre of the part that a copy is on. */
    int centre(int copy) {
        return parts.centre(partOfCopy[copy]);
    }

    /** Takes the particles that every copy starts with. It finds the parts only once, since checkpoints keep them. */
    void start(int particles) {
        if (parts.count() == 0) {
            parts.find(rates);
            findUpstream();
            Arrays.fill(origins, LifeClass.of(0, particles, false, upstream().isPresent()));
        }
    }

    private void findUpstream() {
        upstream = Upstream.of(rates.graph(), parts.centre(0));
    }

    Optional<Upstream> upstream() {
        return upstream;
    }

    /** Whether the copies must be located for this sample. Until the first death, once in a stretch is enough. */
    boolean needsLocating() {
        return parts.count() > 1 && (died || endsStretch());
    }

    private boolean endsStretch() {
        return (ticks + 1) % STRETCH == 0;
    }

    /** Takes the particles of each copy on each part. */
    void locate(int[][] onParts) {
        for (int copy = 0; copy < partOfCopy.length; copy++) {
            int best = partOfCopy[copy];
            for (int part = 0; part < parts.count(); part++) {
                best = onParts[part][copy] > onParts[best][copy] ? part : best;
            }
            partOfCopy[copy] = best;
        }
    }

    /** Tallies a death, and returns the sites to go on from. */
    int[] restart(int copy) {
        died = true;
        restartedAt[copy] = ticks;
        counters.add(Channel.RESTARTS, 0, 1);
        counters.add(Channel.DEATHS_BY_CLASS, origins[copy], 1);
        int part = pools.partAfterDeath(LifeClass.part(origins[copy]));
        int[] sites = draw(part);
        partOfCopy[copy] = part;
        boolean onCentre = false;
        for (int site : sites) {
            onCentre |= site == parts.centre(part);
        }
        origins[copy] = LifeClass.of(
                part,
                sites.length,
                onCentre,
                upstream.filter(each -> each.holdsAny(sites)).isPresent());
        return sites;
    }

    private int[] draw(int part) {
        int[] drawn = pools.draw(part);
        if (part > 0 || upstream.isEmpty()) {
            return drawn;
        }
        livesDownstream = upstream.get().holdsAny(drawn) ? 0 : (livesDownstream + 1) % MOST_LIVES_DOWNSTREAM;
        return livesDownstream == MOST_LIVES_DOWNSTREAM - 1 ? parts.sites(0) : drawn;
    }

    /** Tallies a sample that stands for so much time, in any unit that all replicas share. */
    void tallySample(int copy, int particles, boolean onCentre, boolean isUpstream, int time) {
        int part = partOfCopy[copy];
        sampled[copy] = LifeClass.of(part, particles, onCentre, isUpstream);
        counters.add(Channel.PARTICLE_NUMBERS, particles, 1);
        counters.add(Channel.NUMBERS_BY_PART, particles * Parts.MOST + part, time);
        counters.add(Channel.TIMES_BY_CLASS, origins[copy] * LifeClass.COUNT + sampled[copy], time);
        pools.noteTime(LifeClass.part(origins[copy]), part, time);
    }

    /** Whether the samples with one particle must also go to {@link #tallyLone}. */
    boolean needsLoneSites() {
        return rates.hasDeathRates();
    }

    void tallyLone(int copy, int site, int time) {
        counters.addReal(Channel.LAST_DEATH_RATES, 0, rates.death(site));
        counters.addReal(Channel.DEATH_RATES_BY_CLASS, origins[copy], time * rates.death(site));
    }

    /** A tick that ends a stretch must end with a sample. */
    void endTick() {
        for (int copy = 0; endsStretch() && copy < origins.length; copy++) {
            if (ticks - restartedAt[copy] >= STRETCH) {
                counters.add(Channel.CONTINUED_BY_CLASS, origins[copy] * LifeClass.COUNT + sampled[copy], 1);
                pools.noteContinued(LifeClass.part(origins[copy]), partOfCopy[copy]);
                origins[copy] = sampled[copy];
            }
        }
        ticks++;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        ticks = state.of(ticks);
        died = state.of(died);
        livesDownstream = state.of(livesDownstream);
        state.array(origins, origins.length);
        state.array(partOfCopy, partOfCopy.length);
        state.array(restartedAt, restartedAt.length);
        state.parts(parts, pools);
        if (state.isRestoring() && parts.count() > 0) {
            findUpstream();
        }
    }
}
