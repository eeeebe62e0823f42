package plateau.app.report;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import plateau.app.plot.Axis;
import plateau.app.plot.Series;
import plateau.physics.result.Flag;
import plateau.physics.result.SweepResult;

/** Collects the flagged points of one figure, and draws a ring round each. */
final class FlaggedPoints {
    private final DoubleStream.Builder across = DoubleStream.builder();
    private final DoubleStream.Builder up = DoubleStream.builder();

    private final Set<Flag> met = EnumSet.noneOf(Flag.class);

    void add(double x, double y, List<Flag> flags) {
        met.addAll(flags);
        if (!flags.isEmpty()) {
            add(x, y);
        }
    }

    /** The values of a series that an axis shows. A flag of the whole curve rings none: the legend says it. */
    void addTimes(SweepResult.Entry entry, String column, double[] x, double[] y, Axis axis) {
        List<Flag> throughout = Doubts.throughout(entry);
        met.addAll(throughout);
        for (int row = 0; row < x.length; row++) {
            if (Double.isFinite(x[row] + y[row]) && (y[row] > 0 || !axis.logarithmic())) {
                add(
                        x[row],
                        y[row],
                        Doubts.at(entry, column, row).stream()
                                .filter(flag -> !throughout.contains(flag))
                                .toList());
            }
        }
    }

    /** The flags of all that were added, in their declared order. */
    List<Flag> flags() {
        return List.copyOf(met);
    }

    void add(double x, double y) {
        across.add(x);
        up.add(y);
    }

    /** To be called once. Without a flagged point it draws nothing, and stays out of the legend. */
    Series rings() {
        return Series.rings(across.build().toArray(), up.build().toArray()).label("flagged");
    }
}
