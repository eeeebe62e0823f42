package plateau.physics.stats;

/**
 * Everything that a walk can tally. Each channel holds a sum for each index. Its number is part of the stored format, and two
 * channels may share one only if no point can have both.
 */
public enum Channel {
    TICKS(0, Family.ALL),

    /** The weight of each particle number. */
    PARTICLE_NUMBERS(1, Family.STATIONARY),
    /** The restarts; in version 1 also the sums of their particle numbers and of the squares. */
    RESTARTS(2, Family.STATIONARY),
    /** The sum over samples of the particle number with which their life began, by their own particle number. */
    ORIGINS(3, Family.STATIONARY),
    /** What the drift of the particle number is found from. */
    DRIFT(4, Family.STATIONARY),
    ISOLATION(5, Family.STATIONARY),
    NETWORK_WARMUP(6, Family.STATIONARY),
    /** The restarts, by their particle number. */
    STARTS(7, Family.STATIONARY),
    SQUARED_ORIGINS(8, Family.STATIONARY),
    LANE_SAMPLING(9, Family.STATIONARY),
    // These are by the class in which a stretch of a life began, and the last two also by the class that it came to.
    DEATHS_BY_CLASS(10, Family.STATIONARY),
    TIMES_BY_CLASS(11, Family.STATIONARY),
    CONTINUED_BY_CLASS(12, Family.STATIONARY),
    /** The time at each particle number on each part of an irregular graph. */
    NUMBERS_BY_PART(13, Family.STATIONARY),
    /** As {@link #LAST_DEATH_RATES}, by the class in which the stretch began. */
    DEATH_RATES_BY_CLASS(14, Family.STATIONARY),
    /** For each site, the samples that found it occupied. */
    OCCUPIED(20, Family.STATIONARY),
    ACTIVITY_SAMPLES(21, Family.STATIONARY),

    /** The weight of the samples with one particle, each times its rate of death, where sites have such rates. */
    LAST_DEATH_RATES(30, Family.STATIONARY),

    /** The pairs of particles, by their distance; and the samples in which they were counted. */
    PAIRS(40, Family.STATIONARY),
    PAIR_SAMPLES(41, Family.STATIONARY),

    // These are indexed by the place in the list of times.
    SURVIVORS(1, Family.TIMED),
    PARTICLES(2, Family.TIMED),
    /** The runs that had reached the population limit. */
    OVER_LIMIT(3, Family.TIMED),
    SQUARED_RADII(4, Family.TIMED),
    /** The surplus of deaths in the stretch up to a time, with the weights 1, 1/√n and 1/n. */
    SURPLUS(5, Family.TIMED),
    SURPLUS_PER_ROOT(6, Family.TIMED),
    SURPLUS_PER_PARTICLE(7, Family.TIMED),

    TIME_LIVED(1, Family.LIFETIME),
    ENDED(2, Family.LIFETIME),
    /** The runs that hit a cap, indexed by that cap. */
    CAPPED(3, Family.LIFETIME),

    REJECTIONS(1, Family.CONSERVED),
    LINKED_REJECTIONS(2, Family.CONSERVED),
    LINKS(3, Family.CONSERVED),
    LINKS_AT_REJECTIONS(4, Family.CONSERVED),

    /** A bit for each occupied place, by the time and the word of places. */
    STATES(1, Family.SNAPSHOTS),
    DEAD_RUNS(2, Family.SNAPSHOTS),

    /** The runs that {@code auto} has made in batches. */
    RUNS_IN_LANES(99, Family.ALL),
    KEPT_SITES(100, Family.ALL),
    DRAWS(101, Family.ALL),
    // These are indexed by observable.
    DRAWS_WITH_VALUE(102, Family.ALL),
    POSITIVE_VALUES(103, Family.ALL),
    NEGATIVE_VALUES(104, Family.ALL),
    /** The draws that raised a flag, indexed by that flag. */
    FLAGGED_DRAWS(105, Family.ALL);

    /** The measures that may use a channel. */
    enum Family {
        ALL,
        /** With {@code tails}. */
        STATIONARY,
        /** {@code decay} and {@code spreading}. */
        TIMED,
        LIFETIME,
        CONSERVED,
        SNAPSHOTS
    }

    private final int number;
    private final Family family;

    Channel(int number, Family family) {
        this.number = number;
        this.family = family;
    }

    int number() {
        return number;
    }

    Family family() {
        return family;
    }
}
