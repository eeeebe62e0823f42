package plateau.physics.plan;

import java.util.Locale;

/** The keys of a sweep that apply to some measures only, and those that a refused point is blamed on. */
public enum Key {
    KIND,
    DIMENSION,
    SIZE,
    DEGREE,
    LAMBDA,
    PARTICLES,
    INITIAL_DENSITY,
    WARMUP,
    /** The length of a replica; beside {@link #RUNS}, the cap on one run. */
    TIME,
    TIMES,
    RUNS,
    MAX_POPULATION,
    KERNEL;

    /** The word for it in campaign files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
