package plateau.physics.result;

import java.util.List;

/**
 * A table of a point, such as its histogram or its time series.
 *
 * @param rowFlags for a series, the doubts that belong to each of its times; else empty
 */
public record Curve(Kind kind, Table table, List<List<Flag>> rowFlags) {
    public Curve(Kind kind, Table table) {
        this(kind, table, List.of());
    }

    /** The same rows with other columns. */
    public Curve with(Table wider) {
        return new Curve(kind, wider, rowFlags);
    }

    /** Which folder of the results the curve belongs in. */
    public enum Kind {
        /** Columns {@code n, density, log_probability, error, pi}, then any others. */
        HISTOGRAM,
        /** Columns {@code time, density, density_error, survival, survival_error}, then any others. */
        SERIES,
        /** The packed form of {@link States}. */
        SNAPSHOTS,
        /** Columns {@code distance, correlation, error}. */
        CORRELATIONS
    }
}
