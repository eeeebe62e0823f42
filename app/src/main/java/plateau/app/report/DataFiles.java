package plateau.app.report;

import java.util.stream.Stream;
import plateau.physics.result.Curve;
import plateau.physics.result.SweepResult.Entry;

/** The paths of the files of single points, relative to the results folder. */
public final class DataFiles {
    private DataFiles() {}

    public static String curve(String point, Curve.Kind kind) {
        String folder = switch (kind) {
            case HISTOGRAM -> "histograms";
            case SERIES -> "series";
            case SNAPSHOTS -> "snapshots";
            case CORRELATIONS -> "correlations";
        };
        return folder + "/" + point + ".csv";
    }

    public static String activity(String point) {
        return "activity/" + point + ".csv";
    }

    /** Those that a point has now. */
    static Stream<String> of(Entry entry) {
        String point = entry.point().id();
        Stream<String> curves = entry.result().curves().stream()
                .filter(curve -> curve.table().rows() > 0)
                .map(curve -> curve(point, curve.kind()));
        return entry.result().activities().isEmpty() ? curves : Stream.concat(curves, Stream.of(activity(point)));
    }
}
