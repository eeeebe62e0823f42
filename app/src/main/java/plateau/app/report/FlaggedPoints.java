package plateau.app.report;

import java.util.List;
import java.util.stream.DoubleStream;
import plateau.app.plot.Series;
import plateau.physics.result.Flag;

/** Collects the flagged points of one figure, and draws a ring round each. */
final class FlaggedPoints {
    private final DoubleStream.Builder across = DoubleStream.builder();
    private final DoubleStream.Builder up = DoubleStream.builder();

    void add(double x, double y, List<Flag> flags) {
        if (!flags.isEmpty()) {
            add(x, y);
        }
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
