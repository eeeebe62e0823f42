package plateau.app.plot;

import java.util.List;
import java.util.Optional;

/** Names the series: inside the frame where it hides nothing, and under the frame otherwise. */
final class Legend {
    private static final double ROW = 17;
    private static final double KEY = 22;
    private static final double INSET = 14;
    private static final double CLEARANCE = 8;
    /** Places to try, as shares of the free width and height: the corners first. */
    private static final double[][] PLACES = {{1, 0}, {0, 0}, {1, 1}, {0, 1}, {0.5, 1}, {0.5, 0}, {1, 0.5}, {0, 0.5}};

    private final List<Trace> named;
    private final double columnWidth;
    private final int columns;
    private final Pixel corner;

    Legend(List<Trace> traces, Frame frame) {
        named = traces.stream()
                .filter(trace -> trace.series().is(Series.Trait.IN_LEGEND))
                .toList();
        double widest = named.stream()
                .mapToDouble(trace -> Label.width(trace.name()))
                .max()
                .orElse(0);
        columnWidth = KEY + 6 + widest;
        Optional<Pixel> inside = named.isEmpty() ? Optional.of(new Pixel(0, 0)) : emptyPlace(traces, frame);
        columns = inside.isPresent() ? 1 : Math.max(1, (int) ((Frame.FIGURE_WIDTH - INSET) / (columnWidth + INSET)));
        double used = Math.min(columns, named.size()) * (columnWidth + INSET);
        double left = Math.min(0, Frame.FIGURE_WIDTH - frame.left() - used);
        corner = inside.orElse(new Pixel(Math.max(left, -frame.left()), Frame.HEIGHT + Frame.FOOT + 2));
    }

    private Optional<Pixel> emptyPlace(List<Trace> traces, Frame frame) {
        double height = ROW * named.size();
        double freeWidth = frame.width() - 2 * INSET - columnWidth;
        double freeHeight = Frame.HEIGHT - 2 * INSET - height;
        if (freeWidth < 0 || freeHeight < 0) {
            return Optional.empty();
        }
        List<Pixel> ink = traces.stream().flatMap(Trace::ink).toList();
        for (double[] shares : PLACES) {
            Pixel place = new Pixel(INSET + shares[0] * freeWidth, INSET + shares[1] * freeHeight);
            Pixel centre = place.moved(columnWidth / 2, height / 2);
            if (ink.stream()
                    .noneMatch(spot -> Math.abs(spot.x() - centre.x()) < columnWidth / 2 + CLEARANCE
                            && Math.abs(spot.y() - centre.y()) < height / 2 + CLEARANCE)) {
                return Optional.of(place);
            }
        }
        return Optional.empty();
    }

    /** Where the last row ends, measured from the top of the frame. */
    double bottom() {
        return corner.y() + ROW * Math.ceil(named.size() / (double) columns) + 4;
    }

    void draw(Svg svg) {
        svg.open("g", "class", "legend");
        if (!named.isEmpty() && corner.y() < Frame.HEIGHT) {
            // Without a box, the sample markers could pass for data.
            String box = "h" + Svg.number(columnWidth + 6) + "v" + Svg.number(ROW * named.size() + 4);
            String outline = "M" + corner.moved(-3, -2).coordinates() + box + "h" + Svg.number(-columnWidth - 6) + "z";
            svg.path(outline, "fill", "none", "stroke", "#bbbbbb", "stroke-width", "0.6");
        }
        for (int index = 0; index < named.size(); index++) {
            int row = index / columns;
            Pixel start = corner.moved((index % columns) * (columnWidth + INSET), (row + 0.5) * ROW);
            named.get(index).drawKey(svg, start.moved(KEY / 2, 0), KEY);
            svg.label(named.get(index).name(), start.moved(KEY + 6, 4.5), "start");
        }
        svg.close("g");
    }
}
