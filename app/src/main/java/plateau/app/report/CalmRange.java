package plateau.app.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import plateau.app.plot.Axis;

/**
 * The stretch of a vertical axis that the calm curves of a figure need. A curve that dies spans far more than the others, and
 * would flatten them. It is left to run out of the frame.
 */
final class CalmRange {
    /** A curve is steep if it reaches this many times as far as the calmest. */
    private static final double STEEP = 3;

    /** Local slopes up to three times this are those of ordinary critical points. */
    private static final double ORDINARY_SLOPE = 0.3;

    /** On a logarithmic axis, three times this many decades flatten nothing. */
    private static final double ORDINARY_DECADES = 0.7;

    /** The room for the steep curves on either side, as a share of the range of the calm ones. */
    private static final double ROOM = 0.5;

    private final Axis axis;
    private final List<DoubleSummaryStatistics> curves;
    private final List<DoubleSummaryStatistics> calm;

    /** Takes the values of each curve. On a linear axis they are local slopes. */
    CalmRange(Axis axis, List<double[]> values) {
        this.axis = axis;
        curves = values.stream()
                .map(curve -> Arrays.stream(curve)
                        .map(this::place)
                        .filter(Double::isFinite)
                        .summaryStatistics())
                .filter(places -> places.getCount() > 0)
                .toList();
        double calmest = curves.stream().mapToDouble(this::reach).min().orElse(0);
        double bound = STEEP * Math.max(calmest, axis.logarithmic() ? ORDINARY_DECADES : ORDINARY_SLOPE);
        calm = curves.stream().filter(curve -> reach(curve) <= bound).toList();
    }

    private double place(double value) {
        return axis.logarithmic() ? StrictMath.log10(value) : value;
    }

    private double reach(DoubleSummaryStatistics curve) {
        return axis.logarithmic() ? curve.getMax() - curve.getMin() : Math.max(curve.getMax(), -curve.getMin());
    }

    /** A sentence for the caption; empty if all curves stay in the frame. */
    String note() {
        DoubleSummaryStatistics all = joined(curves);
        boolean cut = all.getMin() < place(axis().low()) || all.getMax() > place(axis().high());
        return calm.size() == curves.size() || !cut
                ? ""
                : "The steepest curves leave the frame; the CSV file has all their values.";
    }

    Axis axis() {
        if (calm.size() == curves.size()) {
            return axis;
        }
        DoubleSummaryStatistics needed = joined(calm);
        if (Double.isFinite(axis.origin())) {
            needed.accept(place(axis.origin()));
        }
        DoubleSummaryStatistics all = joined(curves);
        double span = needed.getMax() - needed.getMin();
        double room = Math.max(ROOM * span, axis.logarithmic() ? ORDINARY_DECADES : ORDINARY_SLOPE * ROOM);
        double low = Math.max(needed.getMin() - room, Math.min(all.getMin(), needed.getMin()) - room / 8);
        double high = Math.min(needed.getMax() + room, Math.max(all.getMax(), needed.getMax()) + room / 8);
        return axis.range(value(low), value(high));
    }

    private double value(double place) {
        return axis.logarithmic() ? StrictMath.pow(10, place) : place;
    }

    private static DoubleSummaryStatistics joined(List<DoubleSummaryStatistics> parts) {
        return parts.stream()
                .collect(
                        DoubleSummaryStatistics::new,
                        DoubleSummaryStatistics::combine,
                        DoubleSummaryStatistics::combine);
    }
}
