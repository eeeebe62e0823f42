package plateau.app.network.build;

/** What a file says about the direction of an edge. */
public enum Direction {
    UNSTATED,
    ONE_WAY,
    BOTH_WAYS
}
