package plateau.physics.measure.stationary;

/** Where a walk that restarts after each death reports its samples. */
public interface LifeTally {
    /** The origin of the life before the first death. */
    int FIRST_LIFE = 0;

    void tallyRestart(int particles);

    /** The origin is the particle number with which the sample's life began. */
    void tallySample(int particles, int origin);
}
