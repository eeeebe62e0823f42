package plateau.physics.kernel.scalar;

import plateau.physics.graph.FiniteGraph;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.rates.SiteRates;
import plateau.physics.random.RandomStream;

/** One copy of the contact process on a finite graph. */
public abstract class FiniteProcess extends ContactProcess {
    public final SiteRates siteRates;
    final FiniteGraph graph;

    /** The rate at which the field picks a site, empty or not. */
    final double fieldRate;

    /** 1 on an occupied site, else 0. */
    final byte[] occupied;

    /** The site of the particle that made the last {@link #attempt}. */
    int source;

    /** The site that the last attempt tried to fill, or its source if there was none. It means nothing after a death. */
    int target;

    FiniteProcess(SiteRates siteRates, RandomStream random) {
        super(siteRates.rates(), random);
        this.siteRates = siteRates;
        graph = siteRates.graph();
        fieldRate = siteRates.rates().field() * graph.sites();
        occupied = new byte[graph.sites()];
    }

    /** An empty process. */
    public static FiniteProcess of(SiteRates rates, RandomStream random) {
        if (rates.needsEdgeRates()) {
            return new WeightedProcess(rates, random);
        }
        return switch (rates.rates().spread()) {
            case PER_SITE -> new SiteRateProcess(rates, random);
            case PER_EDGE -> new BondRateProcess(rates, random);
        };
    }

    /** The attempts of all particles per unit of time. */
    abstract double particleRate();

    abstract void attemptByParticles();

    @Override
    protected final double rate() {
        return particleRate() + fieldRate;
    }

    @Override
    protected final void attempt() {
        if (fieldRate == 0 || random.uniform() * rate() < particleRate()) {
            attemptByParticles();
            return;
        }
        int site = random.below(graph.sites());
        if (occupied[site] == 0) {
            add(site);
        }
    }

    /** Removes all particles, and makes room for about so many. */
    abstract void clear(int expected);

    /** Puts a particle on an empty site. */
    abstract void add(int site);

    /** The occupied sites. */
    public abstract int[] sites();

    public final boolean isOccupied(int site) {
        return occupied[site] != 0;
    }

    /** Occupies exactly these sites. */
    public final void occupy(int[] sites) {
        clear(sites.length);
        for (int site : sites) {
            add(site);
        }
    }

    /** Occupies so many sites, drawn at random . */
    public final void scatter(int particles) {
        clear(particles);
        random.choose(particles, graph.sites(), site -> occupied[site] != 0, this::add);
    }

    /** Starts the clock of {@link #drift}, for a process that is alive. */
    public void startMeanClock(double time) {
        nextAttempt = time + 1 / rate();
    }

    /** Moves the origin of time forward, which keeps the clock precise in a long run. */
    public final void rewindClock(double interval) {
        nextAttempt -= interval;
    }

    /**
     * Runs with each waiting time replaced by its mean. That is exact for averages over time and for the mean lifetime,
     * but not for the state at one given time.
     *
     * @return true at the given time or on death; false if it paused before
     */
    public boolean drift(double time, Effort effort) {
        while (nextAttempt <= time && isAlive()) {
            if (effort.take(1) == 0) {
                return false;
            }
            attempt();
            if (isAlive()) {
                startMeanClock(nextAttempt);
            }
        }
        return true;
    }
}
