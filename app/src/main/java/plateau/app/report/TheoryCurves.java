package plateau.app.report;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import plateau.app.plot.Dash;
import plateau.app.plot.Series;

/** The theory's curves in one figure. All are black, and each kind has one dash pattern and one line in the legend. */
final class TheoryCurves {
    /** A level of the theory. */
    enum Kind {
        MEAN_FIELD("mean field", Dash.DOTTED),
        FIRST_ORDER("order 1/z", Dash.DASHED),
        SECOND_ORDER("order 1/z^{2}", Dash.SOLID),
        EXACT("exact", Dash.DASH_DOT),
        BEST("theory", Dash.DASHED);

        private final String label;
        private final Dash dash;

        Kind(String label, Dash dash) {
            this.label = label;
            this.dash = dash;
        }
    }

    /** How a curve takes part in its figure. */
    enum Style {
        /** The axes widen to hold it. */
        CURVE,
        /** It may run out of the frame. */
        BACKDROP,
        /** Its values are too few for a curve, so each is marked. */
        VALUES
    }

    private final List<Series> curves = new ArrayList<>();
    private final Set<Kind> named = EnumSet.noneOf(Kind.class);
    private final Set<List<DoubleBuffer>> drawn = new HashSet<>();

    /** Adds a curve, unless it is empty or already there. */
    void add(Kind kind, double[] x, double[] y, Style style) {
        if (Arrays.stream(y).noneMatch(Double::isFinite)
                || !drawn.add(List.of(DoubleBuffer.wrap(x), DoubleBuffer.wrap(y)))) {
            return;
        }
        Series curve = switch (style) {
            case CURVE -> Series.line(x, y);
            case BACKDROP -> Series.line(x, y).backdrop();
            case VALUES -> Series.markers(x, y).hollow().joined();
        };
        curves.add(curve.colour(Series.BLACK).dash(kind.dash).label(named.add(kind) ? kind.label : ""));
    }

    List<Series> series() {
        return List.copyOf(curves);
    }
}
