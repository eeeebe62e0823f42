package plateau.app.plot;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import plateau.app.plot.Series.Trait;

/**
 * A figure with one pair of axes, sized for one column of a journal.
 *
 * @param title names the figure for screen readers and viewers; it is not drawn
 * @param series drawn, and listed in the legend, in this order
 */
public record Plot(String title, Axis x, Axis y, List<Series> series) implements Drawing {
    private static final double TOP = 12;

    public Plot {
        series = List.copyOf(series);
    }

    /** Whether there is nothing to see but backdrops. */
    @Override
    public boolean isEmpty() {
        return series.stream()
                .filter(each -> !each.is(Trait.BACKDROP))
                .allMatch(each -> each.shown(x, y).findAny().isEmpty());
    }

    @Override
    public Rendered render() {
        String svg = svg();
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("svg", svg.getBytes(StandardCharsets.UTF_8));
        files.put("csv", PlotNumbers.csv(this).getBytes(StandardCharsets.UTF_8));
        return new Rendered(svg, files);
    }

    /** The figure as an SVG document, which may also stand inside an HTML page. */
    public String svg() {
        Frame frame = frame();
        List<Trace> traces = visibleTraces(frame);
        Legend legend = new Legend(traces, frame);
        Svg svg = new Svg();
        svg.openDocument(
                title, "plateau-plot", Frame.FIGURE_WIDTH, TOP + Math.max(Frame.HEIGHT + Frame.FOOT, legend.bottom()));
        svg.open("g", "transform", "translate(" + new Pixel(frame.left(), TOP).coordinates() + ")");
        // An inner viewport clips like a clipPath, and needs no id that could clash in a page.
        svg.open("svg", "width", Svg.number(frame.width()), "height", Svg.number(Frame.HEIGHT), "overflow", "hidden");
        traces.forEach(trace -> trace.draw(svg));
        svg.close("svg");
        frame.draw(svg, x.label(), y.label());
        legend.draw(svg);
        svg.close("g");
        svg.close("svg");
        return svg.toString();
    }

    private List<Trace> visibleTraces(Frame frame) {
        List<Trace> all = series.stream().map(each -> new Trace(each, frame)).toList();
        List<Trace> visible = new ArrayList<>(all.stream()
                .filter(trace -> trace.series().is(Trait.KEY) ? explains(trace, all) : trace.isVisible())
                .toList());
        if (visible.stream().anyMatch(Trace::showsOutlines)) {
            visible.add(new Trace(Series.outlineKey(), frame));
        }
        return visible;
    }

    private static boolean explains(Trace key, List<Trace> all) {
        List<Trace> named = all.stream()
                .filter(trace -> !trace.series().is(Trait.KEY) && trace.name().equals(key.name()))
                .toList();
        return named.isEmpty() || named.stream().anyMatch(Trace::isVisible);
    }

    private Frame frame() {
        DoubleSummaryStatistics width = new DoubleSummaryStatistics();
        DoubleSummaryStatistics height = new DoubleSummaryStatistics();
        series.stream().filter(each -> !each.is(Trait.BACKDROP)).forEach(each -> each.extend(x, width, y, height));
        return new Frame(x.scale(width), y.scale(height));
    }
}
