package plateau.app.report;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import plateau.app.plot.Dash;
import plateau.app.plot.Series;
import plateau.physics.result.Estimate;
import plateau.physics.result.TheoryValue;

/**
 * The theory's curves in one figure. A curve has the colour of its data, or is black if several series share it. Each
 * kind has one dash pattern and one line in the legend.
 */
final class TheoryCurves {
    /** A level of the theory. */
    enum Kind {
        MEAN_FIELD("mean field", Dash.DOTTED),
        FIRST_ORDER("order 1/z", Dash.DASHED),
        PAPER("the paper's series", Dash.DOTTED),
        SERIES("best estimate", Dash.DASHED),
        EXACT("exact", Dash.DASH_DOT),
        SPECTRAL("spectral method", Dash.DASHED),
        PAIR_THRESHOLD("pair approximation", Dash.DOTTED),
        SPECTRAL_THRESHOLD("spectral bound", Dash.DASHED),
        DEGREE_THRESHOLD("degree approximation", Dash.DASH_DOT),
        SERIES_THRESHOLD("λ_{c} of the series", Dash.DASHED),
        PEAK("λ_{peak}", Dash.SOLID);

        private final String label;
        private final Dash dash;

        Kind(String label, Dash dash) {
            this.label = label;
            this.dash = dash;
        }

        static Kind of(TheoryValue.Method method) {
            return switch (method) {
                case EXACT, PUBLISHED -> EXACT;
                case NONE, SERIES -> SERIES;
                case FIRST_ORDER -> FIRST_ORDER;
                case MEAN_FIELD -> MEAN_FIELD;
                case SPECTRAL -> SPECTRAL;
            };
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

    private record Drawn(Series series, int colour) {}

    private final Map<List<?>, Drawn> curves = new LinkedHashMap<>();
    private final Map<Kind, Series> keys = new LinkedHashMap<>();

    /** Adds a curve without a band. */
    void add(Kind kind, double[] x, double[] y, Style style, int colour) {
        add(kind, x, y, new double[x.length], style, colour);
    }

    /** Adds a curve with a band. */
    void add(Kind kind, double[] x, List<Estimate> values, Style style, int colour) {
        add(kind, x, Panel.column(values, Estimate::value), Panel.column(values, Estimate::error), style, colour);
    }

    /** Adds a curve with a band, unless it is empty or already there. */
    void add(Kind kind, double[] x, double[] y, double[] error, Style style, int colour) {
        if (Arrays.stream(y).noneMatch(Double::isFinite)) {
            return;
        }
        Series line = Series.band(x, y, error).dash(kind.dash);
        Series curve = switch (style) {
            case CURVE -> line;
            case BACKDROP -> line.backdrop();
            case VALUES -> line.marked().hollow();
        };
        put(kind, List.of(DoubleBuffer.wrap(x), DoubleBuffer.wrap(y)), curve, colour);
    }

    void addVertical(Kind kind, double x, int colour) {
        put(kind, List.of(kind, x), Series.vertical(x).dash(kind.dash), colour);
    }

    private void put(Kind kind, List<?> identity, Series curve, int colour) {
        curves.merge(
                identity,
                new Drawn(curve.named(kind.label), colour),
                (first, again) -> first.colour() == again.colour() ? first : new Drawn(first.series(), Series.BLACK));
        keys.putIfAbsent(kind, curve.named(kind.label).key());
    }

    List<Series> curves() {
        return curves.values().stream()
                .map(drawn -> drawn.series().colour(drawn.colour()))
                .toList();
    }

    List<Series> keys() {
        return List.copyOf(keys.values());
    }
}
