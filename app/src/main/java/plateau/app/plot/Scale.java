package plateau.app.plot;

/**
 * The visible stretch of an axis.
 *
 * @param from the lower end, as a decimal logarithm on a logarithmic axis
 */
record Scale(boolean logarithmic, double from, double to) {
    /** How far along the axis a value lies: 0 at its lower end and 1 at its upper end. */
    double share(double value) {
        return ((logarithmic ? Math.log10(value) : value) - from) / (to - from);
    }
}
