package plateau.app.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import plateau.app.plot.Axis;
import plateau.app.plot.Series;
import plateau.physics.result.Curve;
import plateau.physics.result.SweepResult.Entry;
import plateau.physics.result.Table;

/** The two-point function against distance: on logarithmic axes, where a power is straight, and with all its values. */
final class CorrelationFigures {
    private CorrelationFigures() {}

    static Stream<Figure> of(List<Entry> sweep) {
        List<Entry> entries = sweep.stream()
                .filter(entry -> entry.result().table(Curve.Kind.CORRELATIONS).isPresent())
                .toList();
        return Panel.of(entries, SweptParameters.varying(Panel.points(entries))).stream()
                .flatMap(panel -> Stream.of(
                        panel.noting("Values within two errors of zero, and those beyond them, are left out.")
                                .figure(
                                        "correlation-log",
                                        "Correlation along an axis",
                                        Axis.log("r"),
                                        Axis.log("C(r)"),
                                        panel.drawCurves(group -> series(group.get(0), true)),
                                        new TheoryCurves()),
                        panel.figure(
                                "correlation",
                                "Correlation along an axis",
                                Axis.linear("r").range(0, Double.NaN),
                                Axis.linear("C(r)").including(0),
                                panel.drawCurves(group -> series(group.get(0), false)),
                                new TheoryCurves())));
    }

    private static Series series(Entry entry, boolean whilePositive) {
        Table table = entry.result().table(Curve.Kind.CORRELATIONS).orElseThrow();
        double[] values = table.column("correlation");
        double[] errors = table.column("error");
        int rows = 0;
        while (rows < values.length && !(whilePositive && values[rows] < 2 * errors[rows])) {
            rows++;
        }
        return Series.data(
                        Arrays.copyOf(table.column("distance"), rows),
                        Arrays.copyOf(values, rows),
                        Arrays.copyOf(errors, rows))
                .joined();
    }
}
