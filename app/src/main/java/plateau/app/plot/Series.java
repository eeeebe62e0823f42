package plateau.app.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;

/** An immutable curve or set of points, and how it looks. A value that is not finite leaves a gap. */
public final class Series {
    /** The colour of what belongs to no one series, such as a theory that all share. */
    public static final int BLACK = -1;
    /** How many colours there are before they repeat. */
    public static final int COLOURS = Palette.SIZE;

    private static final int MOST_MARKERS = 60;

    /** Beyond the ends of any axis. */
    private static final double FAR = 1e100;

    enum Trait {
        LINE,
        MARKERS,
        HOLLOW,
        ARROWS,
        BACKDROP,
        RINGS,
        BAND,
        OUTLINE,
        VERTICAL,
        IN_LEGEND,
        KEY
    }

    private final double[] x;
    private final double[] y;
    private final double[] error;
    private final String label;
    private final int colour;
    private final Dash dash;
    private final Set<Trait> traits;

    private Series(double[] x, double[] y, double[] error, String label, int colour, Dash dash, Set<Trait> traits) {
        this.x = x;
        this.y = y;
        this.error = error;
        this.label = label;
        this.colour = colour;
        this.dash = dash;
        this.traits = traits;
    }

    public static Series line(double[] x, double[] y) {
        return of(x, y, new double[x.length], Trait.LINE);
    }

    public static Series markers(double[] x, double[] y) {
        return of(x, y, new double[x.length], Trait.MARKERS);
    }

    /** A vertical line that leaves the axes as they are. */
    public static Series vertical(double x) {
        return line(new double[] {x, x, x}, new double[] {-FAR, 1 / FAR, FAR})
                .with(Trait.VERTICAL)
                .backdrop();
    }

    /** Rings that draw attention to the markers of another series. */
    public static Series rings(double[] x, double[] y) {
        return markers(x, y).with(Trait.RINGS).colour(BLACK);
    }

    /** Measurements: markers with error bars or, where markers would crowd, a line in a band of one error. */
    public static Series data(double[] x, double[] y, double[] error) {
        boolean crowded = Arrays.stream(y).filter(Double::isFinite).count() > MOST_MARKERS;
        return of(x, y, error, crowded ? Trait.LINE : Trait.MARKERS);
    }

    /** A prediction. Thin lines outline its uncertainty, so that it is not taken for the error of a measurement. */
    public static Series band(double[] x, double[] y, double[] error) {
        return of(x, y, error, Trait.LINE).with(Trait.BAND);
    }

    /**
     * Only an entry in the legend, for a style that series of several colours share. If some series have its name, it
     * appears only where one of them can be seen.
     */
    public Series key() {
        return new Series(new double[0], new double[0], new double[0], label, BLACK, dash, traits)
                .with(Trait.KEY)
                .with(Trait.IN_LEGEND);
    }

    /** The entry in the legend for the outlines of all {@link #band bands}. */
    static Series outlineKey() {
        return line(new double[0], new double[0])
                .with(Trait.OUTLINE)
                .named("theory ± uncertainty")
                .key();
    }

    /** Marks each value of a line. */
    public Series marked() {
        return with(Trait.MARKERS);
    }

    private static Series of(double[] x, double[] y, double[] error, Trait trait) {
        if (y.length != x.length || error.length != x.length) {
            throw new IllegalArgumentException("the columns of a series differ in length");
        }
        double[] known = Arrays.stream(error)
                .map(each -> Double.isFinite(each) ? each : 0)
                .toArray();
        return new Series(x.clone(), y.clone(), known, "", 0, Dash.SOLID, EnumSet.of(trait));
    }

    /** Names the series in the legend, unless the text is empty. */
    public Series label(String text) {
        return text.isEmpty() ? named(text) : named(text).with(Trait.IN_LEGEND);
    }

    /** Names the series among the plot's numbers, and keeps it out of the legend. */
    public Series named(String text) {
        Set<Trait> fewer = EnumSet.copyOf(traits);
        fewer.remove(Trait.IN_LEGEND);
        return new Series(x, y, error, text, colour, dash, fewer);
    }

    /** Picks a colour, and the marker that goes with it: 0, 1, 2 and so on, or {@link #BLACK}. */
    public Series colour(int index) {
        return new Series(x, y, error, label, index, dash, traits);
    }

    public Series dash(Dash pattern) {
        return new Series(x, y, error, label, colour, pattern, traits);
    }

    /** Draws a line through the markers. */
    public Series joined() {
        return with(Trait.LINE);
    }

    /** Leaves the markers unfilled. */
    public Series hollow() {
        return with(Trait.HOLLOW);
    }

    /** Puts arrowheads on the line, pointing from its first value to its last. */
    public Series arrows() {
        return with(Trait.ARROWS);
    }

    /** Lets the series run out of the frame: the axes span the other series only. */
    public Series backdrop() {
        return with(Trait.BACKDROP);
    }

    private Series with(Trait trait) {
        Set<Trait> more = EnumSet.copyOf(traits);
        more.add(trait);
        return new Series(x, y, error, label, colour, dash, more);
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    String name() {
        return label;
    }

    int colourIndex() {
        return colour;
    }

    Dash pattern() {
        return dash;
    }

    int size() {
        return x.length;
    }

    double x(int index) {
        return x[index];
    }

    double y(int index) {
        return y[index];
    }

    double error(int index) {
        return error[index];
    }

    /** The indices of the values that have a place on both axes. */
    IntStream shown(Axis across, Axis up) {
        return IntStream.range(0, size())
                .filter(index -> Double.isFinite(across.place(x[index])) && Double.isFinite(up.place(y[index])));
    }

    /** Widens the extents to hold the values and their error bars. */
    void extend(Axis across, DoubleSummaryStatistics width, Axis up, DoubleSummaryStatistics height) {
        shown(across, up).forEach(index -> {
            width.accept(across.place(x[index]));
            height.accept(up.place(y[index] + error[index]));
            // A bar that almost reaches zero must not stretch a logarithmic axis over many decades.
            boolean bounded = Double.isFinite(up.place(y[index] - 1.25 * error[index]));
            height.accept(up.place(bounded ? y[index] - error[index] : y[index]));
        });
    }
}
