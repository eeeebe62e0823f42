package plateau.app.plot;

import java.util.List;
import plateau.app.plot.AxisMarks.Mark;

/** The box that holds the data, with its marks and labels. */
final class Frame {
    static final double FIGURE_WIDTH = 440;
    static final double HEIGHT = 260;
    /** The room under the box for the labels of the horizontal axis. */
    static final double FOOT = 46;

    /** Renderers mishandle huge coordinates; this far out, a line leaves the box at the right angle all the same. */
    private static final double FAR = 1e5;

    private final Scale across;
    private final Scale up;
    private final List<Mark> acrossMarks;
    private final List<Mark> upMarks;
    private final double left;
    private final double width;

    Frame(Scale across, Scale up) {
        this.across = across;
        this.up = up;
        upMarks = AxisMarks.of(up);
        left = Math.max(58, 32 + widest(upMarks));
        acrossMarks = AxisMarks.along(across, FIGURE_WIDTH - left - 30);
        width = FIGURE_WIDTH - left - Math.max(14, widest(acrossMarks) / 2);
    }

    private static double widest(List<Mark> marks) {
        return marks.stream()
                .mapToDouble(mark -> Label.width(mark.label()))
                .max()
                .orElse(0);
    }

    /** The room to the left of the box. */
    double left() {
        return left;
    }

    double width() {
        return width;
    }

    boolean shows(double x, double y) {
        return Double.isFinite(across.share(x)) && Double.isFinite(up.share(y));
    }

    /** Where a value is drawn. One below the reach of a logarithmic axis lies far under the box. */
    Pixel at(double x, double y) {
        return new Pixel(near(width * across.share(x)), near(HEIGHT * (1 - up.share(y))));
    }

    private static double near(double coordinate) {
        return Double.isNaN(coordinate) ? FAR : Math.max(-FAR, Math.min(FAR, coordinate));
    }

    boolean contains(Pixel place) {
        return Math.abs(place.x() - width / 2) <= width / 2 + 1 && Math.abs(place.y() - HEIGHT / 2) <= HEIGHT / 2 + 1;
    }

    void draw(Svg svg, String acrossLabel, String upLabel) {
        StringBuilder strokes = new StringBuilder("M0 0H" + Svg.number(width) + "V" + Svg.number(HEIGHT) + "H0z");
        for (Mark mark : acrossMarks) {
            Pixel foot = new Pixel(width * across.share(mark.value()), HEIGHT);
            addStrokes(strokes, foot, foot.moved(0, -HEIGHT), mark, "v");
            name(svg, mark, foot.moved(0, 18), "middle");
        }
        for (Mark mark : upMarks) {
            Pixel foot = new Pixel(0, HEIGHT * (1 - up.share(mark.value())));
            addStrokes(strokes, foot.moved(width, 0), foot, mark, "h");
            name(svg, mark, foot.moved(-6, 4.5), "end");
        }
        svg.path(strokes.toString(), "fill", "none", "stroke", "#000000", "stroke-width", "0.9");
        svg.label(acrossLabel, new Pixel(width / 2, HEIGHT + FOOT - 7), "middle");
        svg.open("g", "transform", "rotate(-90)");
        svg.label(upLabel, new Pixel(-HEIGHT / 2, 17 - left), "middle");
        svg.close("g");
    }

    /** Draws a mark on two opposite sides, pointing inwards. */
    private static void addStrokes(StringBuilder strokes, Pixel far, Pixel near, Mark mark, String direction) {
        int length = mark.label().isEmpty() ? 3 : 6;
        strokes.append("M" + far.coordinates() + direction + -length + "M" + near.coordinates() + direction + length);
    }

    private static void name(Svg svg, Mark mark, Pixel place, String anchor) {
        if (!mark.label().isEmpty()) {
            svg.label(mark.label(), place, anchor);
        }
    }
}
