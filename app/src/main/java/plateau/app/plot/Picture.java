package plateau.app.plot;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import plateau.app.plot.AxisMarks.Mark;

/**
 * Images side by side, with axes and a key.
 *
 * @param aspect the height of an image over its width
 * @param axes those of every image, each with both its ends fixed
 * @param lines the values on the horizontal axis that get a dashed line
 */
public record Picture(
        String title, List<Pane> panes, double aspect, Optional<Axes> axes, List<Double> lines, List<Swatch> key) {
    private static final double GAP = 14;
    private static final double LINE = 20;
    private static final double ROW_WIDTH = 2 * Frame.FIGURE_WIDTH;

    /** One image, of a type such as {@code png}, under a heading that may be empty. */
    @SuppressWarnings("ArrayRecordComponent") // Panes are never compared.
    public record Pane(String heading, String type, byte[] image) {}

    /** The horizontal and the vertical axis. */
    public record Axes(Axis x, Axis y) {}

    /** One entry of the key, with its colour as 0xRRGGBB. */
    public record Swatch(int colour, String label) {}

    /** An SVG document, which may also stand inside an HTML page. */
    public String svg() {
        double whole = panes.size() > 2 ? ROW_WIDTH : Frame.FIGURE_WIDTH;
        double left = axes.map(each -> 34 + widestMark(each.y())).orElse(GAP);
        double width = (whole - left - 8) / panes.size() - GAP;
        Pixel size = new Pixel(width, width * aspect);
        double top = panes.get(0).heading().isEmpty() ? 12 : 8 + LINE;
        double foot = top + size.y() + (axes.isPresent() ? Frame.FOOT : 4);
        Svg svg = new Svg();
        svg.openDocument(title, panes.size() > 2 ? "plateau-plot wide" : "plateau-plot", whole, foot + LINE + 8);
        for (int index = 0; index < panes.size(); index++) {
            svg.open("g", "transform", "translate(" + new Pixel(left + index * (width + GAP), top).coordinates() + ")");
            draw(svg, panes.get(index), size);
            if (axes.isPresent()) {
                drawAxes(svg, axes.get(), size, index == 0 ? left : 0);
            }
            svg.close("g");
        }
        drawKey(svg, new Pixel(whole / 2, foot + LINE - 4));
        svg.close("svg");
        return svg.toString();
    }

    private static Scale scale(Axis axis) {
        return new Scale(axis.logarithmic(), axis.place(axis.low()), axis.place(axis.high()));
    }

    private static double widestMark(Axis axis) {
        return AxisMarks.of(scale(axis)).stream()
                .mapToDouble(mark -> Label.width(mark.label()))
                .max()
                .orElse(0);
    }

    private static void draw(Svg svg, Pane pane, Pixel size) {
        String data =
                "data:image/" + pane.type() + ";base64," + Base64.getEncoder().encodeToString(pane.image());
        svg.element(
                "image",
                "",
                "width",
                Svg.number(size.x()),
                "height",
                Svg.number(size.y()),
                "preserveAspectRatio",
                "none",
                "href",
                data);
        if (!pane.heading().isEmpty()) {
            svg.label(pane.heading(), new Pixel(size.x() / 2, -8), "middle");
        }
    }

    /** The marks point outwards, to stay clear of the image. The vertical axis is labelled if there is room to its left. */
    private void drawAxes(Svg svg, Axes both, Pixel size, double room) {
        Scale across = scale(both.x());
        Scale up = scale(both.y());
        String height = Svg.number(size.y());
        StringBuilder strokes = new StringBuilder("M0 0H" + Svg.number(size.x()) + "V" + height + "H0z");
        for (Mark mark : AxisMarks.along(across, size.x())) {
            Pixel foot = new Pixel(size.x() * across.share(mark.value()), size.y());
            strokes.append("M" + foot.coordinates() + "v" + (mark.label().isEmpty() ? 2 : 4));
            boolean crowds = panes.size() > 1 && foot.x() + Label.width(mark.label()) / 2 > size.x() + GAP / 2;
            if (!mark.label().isEmpty() && !crowds) {
                svg.label(mark.label(), foot.moved(0, 18), "middle");
            }
        }
        for (Mark mark : AxisMarks.along(up, 2 * size.y())) {
            Pixel foot = new Pixel(0, size.y() * (1 - up.share(mark.value())));
            strokes.append("M" + foot.coordinates() + "h-" + (mark.label().isEmpty() ? 2 : 4));
            if (room > 0 && !mark.label().isEmpty()) {
                svg.label(mark.label(), foot.moved(-7, 4.5), "end");
            }
        }
        svg.path(strokes.toString(), "fill", "none", "stroke", "#000000", "stroke-width", "0.9");
        for (double value : lines) {
            if (across.share(value) > 0 && across.share(value) < 1) {
                String line = "M" + Svg.number(size.x() * across.share(value)) + " 0V" + height;
                svg.path(line, "stroke", "#000000", "stroke-dasharray", "5 4");
            }
        }
        svg.label(both.x().label(), new Pixel(size.x() / 2, size.y() + Frame.FOOT - 9), "middle");
        if (room > 0) {
            svg.open("g", "transform", "rotate(-90)");
            svg.label(both.y().label(), new Pixel(-size.y() / 2, 17 - room), "middle");
            svg.close("g");
        }
    }

    private void drawKey(Svg svg, Pixel centre) {
        double x = centre.x() - key.stream().mapToDouble(Picture::width).sum() / 2;
        for (Swatch swatch : key) {
            String square = "M" + new Pixel(x, centre.y() - 10).coordinates() + "h11v11h-11z";
            svg.path(square, "fill", "#%06x".formatted(swatch.colour()), "stroke", "#666666", "stroke-width", "0.6");
            svg.label(swatch.label(), new Pixel(x + 16, centre.y()), "start");
            x += width(swatch);
        }
    }

    private static double width(Swatch swatch) {
        return swatch.label().isEmpty() ? 11 : 28 + Label.width(swatch.label());
    }
}
