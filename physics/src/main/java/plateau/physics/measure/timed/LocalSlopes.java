package plateau.physics.measure.timed;

import java.util.Arrays;
import plateau.physics.result.SlopeWindow;
import plateau.physics.result.Table;

/**
 * Local slopes of a series. The slope of x at the time t is ln(x(t)/x(s)) / ln(t/s), where s is the last of the times
 * up to t/8, or else the first that is not 0. So there is none at 0, nor at the first time after it.
 */
final class LocalSlopes {
    private static final double SPAN = 8;

    private final TimeSeries series;
    private final int[] earlier;

    LocalSlopes(TimeSeries series) {
        this.series = series;
        earlier = new int[series.length()];
        int start = series.time(0) > 0 ? 0 : 1;
        for (int index = start; index < earlier.length; index++) {
            while (start + 1 < index && series.time(start + 1) * SPAN <= series.time(index)) {
                start++;
            }
            earlier[index] = start;
        }
    }

    /** The index of the time s from which a slope is taken. */
    int earlier(int index) {
        return earlier[index];
    }

    /** The table with the time s of each row. */
    Table withWindows(Table table) {
        double[] from = new double[earlier.length];
        Arrays.setAll(
                from,
                index -> series.time(index) > 0 && earlier[index] < index ? series.time(earlier[index]) : Double.NaN);
        return table.with(SlopeWindow.COLUMN, from);
    }

    /** The exponent a of a column that grows as t^a. */
    TimeSeries.Column ofGrowth(TimeSeries.Column column) {
        return (sums, index) -> StrictMath.log(column.at(sums, index) / column.at(sums, earlier[index]))
                / StrictMath.log(series.time(index) / series.time(earlier[index]));
    }

    /** The exponent a of a column that falls as t^−a. */
    TimeSeries.Column ofDecay(TimeSeries.Column column) {
        return ofGrowth((sums, index) -> 1 / column.at(sums, index));
    }
}
