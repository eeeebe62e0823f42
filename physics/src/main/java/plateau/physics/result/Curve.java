package plateau.physics.result;

/** A point's table. */
public record Curve(Kind kind, Table table) {
    /** Which folder of the results the curve belongs in. */
    public enum Kind {
        /** Columns {@code n, density, log_probability, error, pi}, then any others. */
        HISTOGRAM,
        /** Columns {@code time, density, density_error, survival, survival_error}, then any others. */
        SERIES,
        /** The packed form of {@link States}. */
        SNAPSHOTS
    }
}
