package plateau.physics.result;

import java.util.List;
import java.util.Optional;

/** The times between which a local slope is taken. */
public record SlopeWindow(double from, double to) {
    /** The column of a series that has the earlier time of each row's slopes. */
    public static final String COLUMN = "slope_from";

    private static final List<String> SLOPES = List.of("delta", "eta", "zeta");

    public static boolean isSlope(String observable) {
        return SLOPES.contains(observable);
    }

    /** Empty unless the observable is a local slope. */
    public static Optional<SlopeWindow> of(PointResult result, String observable) {
        return result.curve()
                .map(Curve::table)
                .filter(series -> isSlope(observable) && series.has(COLUMN) && series.rows() > 0)
                .map(series -> new SlopeWindow(
                        series.column(COLUMN)[series.rows() - 1], series.column("time")[series.rows() - 1]))
                .filter(window -> window.from < window.to);
    }
}
