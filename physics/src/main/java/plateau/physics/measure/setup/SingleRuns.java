package plateau.physics.measure.setup;

import plateau.physics.measure.Walk;

/** A walk that makes one run in each tick, with one copy. */
public interface SingleRuns extends Walk {
    /** How long the last run went on. */
    double lastDuration();
}
