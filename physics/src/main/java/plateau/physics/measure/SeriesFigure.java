package plateau.physics.measure;

/**
 * A figure of one column of a measure's series. The error bars are the column {@code NAME_error}, and the theory's curves
 * are {@code NAME_mean_field}, {@code NAME_first_order} and {@code NAME_exact}, where the series has them.
 *
 * @param symbol the label of the vertical axis
 * @param criticalOnLine the value that it tends to at λc in one dimension, or NaN
 */
public record SeriesFigure(String column, String caption, String symbol, Layout layout, double criticalOnLine) {
    /** The axes of a figure, and when it is drawn. */
    public enum Layout {
        LINEAR,
        LOG_LOG,
        /** A second view of a column, if the times span a wide range. */
        LOG_LOG_IF_WIDE,
        /** A probability on a logarithmic axis, unless it is only ever 0 or 1. */
        PROBABILITY,
        /** The late times against 1/t, where a limit can be read off. */
        INVERSE_TIME
    }

    public SeriesFigure(String column, String caption, String symbol, Layout layout) {
        this(column, caption, symbol, layout, Double.NaN);
    }

    public static SeriesFigure localSlope(String column, String symbol, String of, double criticalOnLine) {
        return new SeriesFigure(
                column,
                "Local slope " + symbol + " of the " + of + " against 1/t",
                symbol + "(t)",
                Layout.INVERSE_TIME,
                criticalOnLine);
    }
}
