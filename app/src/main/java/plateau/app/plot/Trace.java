package plateau.app.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.app.plot.Series.Trait;

/** A series laid out in a frame. */
final class Trace {
    private static final double ARROW_SPACING = 130;
    private static final double CAP = 2.5;
    private static final String THIN = "0.5";
    private static final String RING = "m-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0z";
    private static final double RING_RADIUS = 7;
    private static final String RING_COLOUR = "#c00000";

    private final Series series;
    private final Frame frame;
    private final String colour;
    private final List<List<Pixel>> lines = new ArrayList<>();
    private final List<List<Pixel>> bands = new ArrayList<>();
    private final List<List<Pixel>> outlines = new ArrayList<>();
    private final List<List<Pixel>> bars = new ArrayList<>();
    private final List<Pixel> markers = new ArrayList<>();

    Trace(Series series, Frame frame) {
        this.series = series;
        this.frame = frame;
        colour = Palette.colour(series.colourIndex());
        int start = 0;
        for (int index = 0; index <= series.size(); index++) {
            if (index == series.size() || !frame.shows(series.x(index), series.y(index))) {
                layOut(start, index);
                start = index + 1;
            }
        }
    }

    /** Lays out a stretch of values that has no gap. */
    private void layOut(int from, int to) {
        List<Pixel> centres = places(from, to, 0);
        if (series.is(Trait.LINE) && centres.size() > 1) {
            lines.add(Thinning.of(centres));
        }
        if (series.is(Trait.MARKERS)) {
            markers.addAll(centres);
        }
        if (series.is(Trait.BAND)) {
            addOutlines(from, to);
        } else if (series.is(Trait.MARKERS)) {
            IntStream.range(from, to).forEach(this::addBar);
        } else if (IntStream.range(from, to).anyMatch(index -> series.error(index) > 0)) {
            List<Pixel> outline = new ArrayList<>(Thinning.of(places(from, to, -1)));
            Collections.reverse(outline);
            outline.addAll(Thinning.of(places(from, to, 1)));
            bands.add(outline);
        }
    }

    private void addOutlines(int from, int to) {
        if (IntStream.range(from, to).anyMatch(this::hasVisibleError)) {
            for (int side : new int[] {-1, 1}) {
                Pixel first = place(from, side);
                outlines.add(
                        to - from > 1
                                ? Thinning.of(places(from, to, side))
                                : List.of(first.moved(-3 * CAP, 0), first.moved(3 * CAP, 0)));
            }
        }
    }

    private boolean hasVisibleError(int index) {
        return place(index, -1).distance(place(index, 1)) > 2 * CAP;
    }

    private void addBar(int index) {
        if (hasVisibleError(index)) {
            bars.add(List.of(place(index, -1), place(index, 1)));
        }
    }

    private List<Pixel> places(int from, int to, int errors) {
        return IntStream.range(from, to).mapToObj(index -> place(index, errors)).toList();
    }

    private Pixel place(int index, int errors) {
        return frame.at(series.x(index), series.y(index) + errors * series.error(index));
    }

    /** Places a few pixels apart on everything that the trace draws in the frame. */
    Stream<Pixel> ink() {
        Stream<Pixel> strokes =
                Stream.of(lines, bands, outlines, bars).flatMap(List::stream).flatMap(line -> steps(line, 5).stream());
        return Stream.concat(markers.stream(), strokes).filter(frame::contains);
    }

    boolean isVisible() {
        return markers.stream().anyMatch(frame::contains) || crossesFrame(lines) || crossesFrame(bars);
    }

    boolean showsOutlines() {
        return crossesFrame(outlines);
    }

    private boolean crossesFrame(List<List<Pixel>> strokes) {
        return strokes.stream()
                .anyMatch(line -> line.stream().anyMatch(frame::contains)
                        || steps(line, 5).stream().anyMatch(frame::contains));
    }

    Series series() {
        return series;
    }

    private static List<Pixel> steps(List<Pixel> line, double length) {
        List<Pixel> steps = new ArrayList<>(line.subList(0, 1));
        for (int index = 1; index < line.size(); index++) {
            Pixel from = line.get(index - 1);
            int count = (int) Math.ceil(from.distance(line.get(index)) / length);
            for (int step = 1; step <= count; step++) {
                steps.add(from.towards(line.get(index), step / (double) count));
            }
        }
        return steps;
    }

    void draw(Svg svg) {
        for (List<Pixel> band : bands) {
            svg.path(Svg.through(band) + "z", "fill", colour, "fill-opacity", "0.25");
        }
        svg.path(
                outlines.stream().map(Svg::through).collect(Collectors.joining()),
                "fill",
                "none",
                "stroke",
                colour,
                "stroke-width",
                THIN);
        stroke(svg, lines.stream().map(Svg::through).collect(Collectors.joining()));
        if (series.is(Trait.ARROWS)) {
            svg.path(lines.stream().map(this::arrowheads).collect(Collectors.joining()), "fill", colour);
        }
        svg.path(bars.stream().map(Trace::bar).collect(Collectors.joining()), "fill", "none", "stroke", colour);
        stamp(svg, markers.stream().filter(frame::contains).toList());
    }

    /** Draws the sample that stands for the series in a legend. */
    void drawKey(Svg svg, Pixel centre, double length) {
        if (series.is(Trait.OUTLINE)) {
            String pair = across(centre.moved(0, -3), length) + across(centre.moved(0, 3), length);
            svg.path(pair, "fill", "none", "stroke", colour, "stroke-width", THIN);
        } else if (series.is(Trait.LINE)) {
            stroke(svg, across(centre, length));
        }
        if (series.is(Trait.MARKERS)) {
            stamp(svg, List.of(centre));
        }
    }

    private static String across(Pixel centre, double length) {
        return Svg.through(List.of(centre.moved(-length / 2, 0), centre.moved(length / 2, 0)));
    }

    String name() {
        return series.name();
    }

    private void stroke(Svg svg, String data) {
        String width = series.is(Trait.MARKERS) ? "0.8" : "1.4";
        String dashes = series.pattern().pattern();
        svg.path(data, "fill", "none", "stroke", colour, "stroke-width", width, "stroke-dasharray", dashes);
    }

    private void stamp(Svg svg, List<Pixel> centres) {
        if (series.is(Trait.RINGS)) {
            String rings = apart(centres).stream()
                    .map(centre -> "M" + centre.coordinates() + RING)
                    .collect(Collectors.joining());
            svg.path(rings, "fill", "none", "stroke", RING_COLOUR, "stroke-width", "1.2");
            return;
        }
        String data = centres.stream()
                .map(centre -> Palette.marker(series.colourIndex(), centre))
                .distinct()
                .collect(Collectors.joining());
        svg.path(data, "fill", series.is(Trait.HOLLOW) ? "#ffffff" : colour, "stroke", colour);
    }

    /** On a dense curve, rings would merge into a tube. */
    private static List<Pixel> apart(List<Pixel> centres) {
        List<Pixel> kept = new ArrayList<>();
        for (Pixel centre : centres) {
            if (kept.isEmpty() || kept.get(kept.size() - 1).distance(centre) > RING_RADIUS) {
                kept.add(centre);
            }
        }
        return kept;
    }

    private static String bar(List<Pixel> ends) {
        return Svg.through(ends)
                + ends.stream()
                        .map(end -> Svg.through(List.of(end.moved(-CAP, 0), end.moved(CAP, 0))))
                        .collect(Collectors.joining());
    }

    /** Arrowheads spread evenly over the visible part of a line. */
    private String arrowheads(List<Pixel> line) {
        List<Pixel> steps = steps(line, 1).stream().filter(frame::contains).toList();
        int count = steps.size() < 12 ? 0 : (int) Math.ceil(steps.size() / ARROW_SPACING);
        StringBuilder data = new StringBuilder();
        for (int arrow = 0; arrow < count; arrow++) {
            int index = (int) ((arrow + 0.5) * steps.size() / count);
            Pixel at = steps.get(index);
            Pixel next = steps.get(index + 1);
            double right = (next.x() - at.x()) / at.distance(next);
            double down = (next.y() - at.y()) / at.distance(next);
            Pixel tail = at.moved(-4 * right, -4 * down);
            Pixel tip = at.moved(5 * right, 5 * down);
            data.append(Svg.through(List.of(tip, tail.moved(3 * down, -3 * right), tail.moved(-3 * down, 3 * right))))
                    .append('z');
        }
        return data.toString();
    }
}
