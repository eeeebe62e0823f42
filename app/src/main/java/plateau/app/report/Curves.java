package plateau.app.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import plateau.app.report.TheoryCurves.Kind;
import plateau.app.report.TheoryCurves.Style;
import plateau.physics.plan.Point;
import plateau.physics.result.Curve;
import plateau.physics.result.SweepResult.Entry;
import plateau.physics.result.Table;

/** Reads the histograms and series of points. */
final class Curves {
    private Curves() {}

    /** The points that have a curve of a kind, with a row or more. */
    static List<Entry> having(Curve.Kind kind, List<Entry> entries) {
        return entries.stream()
                .filter(entry -> entry.result().curve().map(Curve::kind).orElse(null) == kind)
                .filter(entry -> table(entry).rows() > 0)
                .toList();
    }

    /** A column of a point's curve; all NaN if it has no such column. */
    static double[] column(Entry entry, String name) {
        Table table = table(entry);
        return table.has(name) ? table.column(name) : map(new double[table.rows()], zero -> Double.NaN);
    }

    static double[] map(double[] column, DoubleUnaryOperator function) {
        return Arrays.stream(column).map(function).toArray();
    }

    /** The values in the chosen rows, and NaN in the others. */
    static double[] where(double[] values, IntPredicate chosen) {
        double[] kept = new double[values.length];
        Arrays.setAll(kept, row -> chosen.test(row) ? values[row] : Double.NaN);
        return kept;
    }

    /** The points that share a curve of the infinite-size theory. */
    static List<List<Entry>> byTheory(List<Entry> entries) {
        return Panel.groups(entries, entry -> theoryKey(entry.point()));
    }

    /**
     * Adds the mean-field and first-order curves of a column. On a sparse graph, mean field is drawn only as far as the
     * first order is known: beyond that it says nothing about the data.
     */
    static void addExpansion(TheoryCurves theory, Panel panel, String abscissa, String column, String variant) {
        for (List<Entry> sharing : byTheory(panel.entries())) {
            Entry entry = widest(sharing, abscissa);
            int colour = panel.colour(sharing);
            boolean complete = entry.point().graph().isComplete();
            double[] x = column(entry, abscissa);
            double[] first = column(entry, column + "_first_order" + variant);
            double[] meanField = where(
                    column(entry, column + "_mean_field" + variant), row -> complete || Double.isFinite(first[row]));
            theory.add(Kind.MEAN_FIELD, x, meanField, Style.BACKDROP, colour);
            if (!complete) {
                double[] error = column(entry, column + "_first_order" + variant + "_error");
                theory.add(Kind.FIRST_ORDER, x, first, error, Style.BACKDROP, colour);
            }
        }
    }

    /** The point whose curve has the widest span of an ascending column. */
    static Entry widest(List<Entry> entries, String abscissa) {
        return entries.stream()
                .max(Comparator.comparingDouble(entry -> span(column(entry, abscissa))))
                .orElseThrow();
    }

    /** What the theory at infinite size depends on. */
    static List<String> theoryKey(Point point) {
        return point.sweepable().stream()
                .filter(each -> !each.isSize())
                .map(point::text)
                .toList();
    }

    private static double span(double[] ascending) {
        return ascending[ascending.length - 1] - ascending[0];
    }

    private static Table table(Entry entry) {
        return entry.result().curve().map(Curve::table).orElse(Table.EMPTY);
    }
}
