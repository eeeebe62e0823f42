package plateau.app.plot;

import java.util.DoubleSummaryStatistics;

/** One axis of a plot. It spans the data unless it is told otherwise. */
public record Axis(String label, boolean logarithmic, double low, double high, double origin) {
    private static final double MARGIN = 0.05;

    /** A linear axis. Labels may hold <code>_{subscripts}</code> and <code>^{superscripts}</code>. */
    public static Axis linear(String label) {
        return new Axis(label, false, Double.NaN, Double.NaN, Double.NaN);
    }

    /** A logarithmic axis. It leaves out values that are not positive. */
    public static Axis log(String label) {
        return new Axis(label, true, Double.NaN, Double.NaN, Double.NaN);
    }

    /** Fixes the ends. An end that is NaN still follows the data. */
    public Axis range(double from, double to) {
        return new Axis(label, logarithmic, from, to, origin);
    }

    /** Widens the axis to show a value, usually zero. */
    public Axis including(double value) {
        return new Axis(label, logarithmic, low, high, value);
    }

    /** The value's place along the axis: itself or its decimal logarithm. Not finite if it has none. */
    double place(double value) {
        return logarithmic ? Math.log10(value) : value;
    }

    /** The scale that shows the given places. */
    Scale scale(DoubleSummaryStatistics places) {
        if (Double.isFinite(place(origin))) {
            places.accept(place(origin));
        }
        double least = places.getCount() == 0 ? 0 : places.getMin();
        double most = places.getCount() == 0 ? 1 : places.getMax();
        double from = Double.isFinite(place(low)) ? place(low) : least;
        double to = Double.isFinite(place(high)) ? place(high) : most;
        if (to - from <= 1e-12 * Math.abs(from)) {
            double half = logarithmic || from == 0 ? 0.5 : 0.1 * Math.abs(from);
            return new Scale(logarithmic, from - half, from + half);
        }
        double margin = MARGIN * (to - from);
        return new Scale(
                logarithmic,
                Double.isFinite(place(low)) ? from : from - margin,
                Double.isFinite(place(high)) ? to : to + margin);
    }
}
