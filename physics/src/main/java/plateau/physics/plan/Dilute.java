package plateau.physics.plan;

/** Which sites dilution takes away. */
public enum Dilute {
    /** Each one by chance. */
    RANDOM,

    /** Those with the most neighbours. */
    DEGREE
}
