package plateau.app.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.app.plot.Axis;
import plateau.app.plot.Plot;
import plateau.app.plot.Series;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.SweepResult.Entry;

/**
 * The points of one figure. One parameter may tell its series apart; the others have one value in each panel. A large
 * sweep is shown by an even selection of panels and series, so that the page stays small and legible.
 *
 * @param fixed the parameters that tell this panel from its siblings
 * @param note says what was left out, if anything
 */
record Panel(List<Parameter<?>> fixed, Optional<Parameter<?>> legend, List<List<Entry>> series, String note) {
    private static final int MOST_PANELS = 6;
    private static final int LONGEST_NAME = 24;

    /** Splits points by the given parameters. That with the most values goes into the legend. */
    static List<Panel> of(List<Entry> entries, List<Parameter<?>> parameters) {
        return of(entries, parameters, richest(entries, parameters));
    }

    static List<Panel> of(List<Entry> entries, List<Parameter<?>> parameters, Optional<Parameter<?>> legend) {
        List<Parameter<?>> fixed = without(parameters, legend.stream().toList());
        List<List<Entry>> panels = groups(entries, entry -> values(fixed, entry));
        return selection(panels, MOST_PANELS).stream()
                .map(panel -> of(panel, fixed, legend, shown(MOST_PANELS, panels.size(), "such figures")))
                .toList();
    }

    static Panel of(List<Entry> entries, List<Parameter<?>> fixed, Optional<Parameter<?>> legend, String note) {
        List<Entry> sorted = entries.stream()
                .sorted(Comparator.comparingDouble(
                        entry -> legend.map(each -> entry.point().number(each)).orElse(0.0)))
                .toList();
        List<List<Entry>> series =
                groups(sorted, entry -> values(legend.stream().toList(), entry));
        return new Panel(
                fixed,
                legend,
                selection(series, Series.COLOURS),
                shown(Series.COLOURS, series.size(), "series") + note);
    }

    /** A series for each sweep, under its name. */
    static Panel ofSweeps(List<List<Entry>> sweeps) {
        return new Panel(
                List.of(),
                Optional.empty(),
                selection(sweeps, Series.COLOURS),
                shown(Series.COLOURS, sweeps.size(), "sweeps"));
    }

    /** This panel with one more sentence in its captions. */
    Panel noting(String sentence) {
        return new Panel(fixed, legend, series, sentence.isEmpty() ? note : " " + sentence + note);
    }

    /** The parameter with the most values among the points. */
    static Optional<Parameter<?>> richest(List<Entry> entries, List<Parameter<?>> parameters) {
        List<Point> points = points(entries);
        return parameters.stream().max(Comparator.comparingLong(each -> SweptParameters.count(each, points)));
    }

    static List<Parameter<?>> without(List<Parameter<?>> parameters, Collection<Parameter<?>> taken) {
        return parameters.stream().filter(each -> !taken.contains(each)).toList();
    }

    static List<Point> points(List<Entry> entries) {
        return entries.stream().map(Entry::point).toList();
    }

    /** The items with equal keys together, in the order of their first appearance. */
    static <T> List<List<T>> groups(List<T> items, Function<T, ?> key) {
        return List.copyOf(items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** At most so many items, evenly spread from the first to the last. */
    static <T> List<T> selection(List<T> items, int most) {
        int count = Math.min(most, items.size());
        return IntStream.range(0, count)
                .mapToObj(index -> items.get(index * (items.size() - 1) / Math.max(1, count - 1)))
                .toList();
    }

    static String shown(int most, int all, String things) {
        return all <= most ? "" : " The report shows " + most + " of " + all + " " + things + ".";
    }

    static <T> double[] column(List<T> items, ToDoubleFunction<T> cell) {
        return items.stream().mapToDouble(cell).toArray();
    }

    private static List<String> values(List<Parameter<?>> parameters, Entry entry) {
        return parameters.stream().map(entry.point()::text).toList();
    }

    List<Entry> entries() {
        return series.stream().flatMap(List::stream).toList();
    }

    Point first() {
        return series.get(0).get(0).point();
    }

    /** A series for each group of points, with its colour and its label. */
    List<Series> draw(Function<List<Entry>, Series> drawing) {
        return draw(drawing, group -> "");
    }

    /** As {@link #draw}, where each series is the curve of one point. The legend says if that whole curve is flagged. */
    List<Series> drawCurves(Function<List<Entry>, Series> drawing) {
        return draw(
                drawing,
                group -> group.stream()
                                .allMatch(entry -> Doubts.throughout(entry).isEmpty())
                        ? ""
                        : " (flagged)");
    }

    private List<Series> draw(Function<List<Entry>, Series> drawing, Function<List<Entry>, String> suffix) {
        List<Series> drawn = new ArrayList<>();
        for (List<Entry> group : series) {
            String label =
                    SweptParameters.label(legend.stream().toList(), group.get(0).point(), points(entries()));
            drawn.add(drawing.apply(group)
                    .colour(drawn.size())
                    .label((legend.isPresent() ? label : series.size() > 1 ? sweepName(group) : "simulation")
                            + suffix.apply(group)));
        }
        return drawn;
    }

    private static String sweepName(List<Entry> group) {
        return Notation.shortened(group.get(0).point().sweep(), LONGEST_NAME);
    }

    /** The colour of the series that holds some points; black if they are in several. */
    int colour(List<Entry> entries) {
        int[] holding = IntStream.range(0, series.size())
                .filter(index -> series.get(index).stream().anyMatch(entries::contains))
                .toArray();
        return holding.length == 1 ? holding[0] : Series.BLACK;
    }

    /** The figure of this panel, with the theory's curves under the data. */
    Figure figure(String kind, String caption, Axis x, Axis y, List<Series> data, TheoryCurves theory) {
        List<Point> points = points(entries());
        // A default, such as h = 0, is named only where it tells this panel from its siblings.
        List<Parameter<?>> named = Stream.concat(SweptParameters.fixed(points).stream(), fixed.stream())
                .filter(each -> !first().text(each).isEmpty())
                .distinct()
                .toList();
        String shared = SweptParameters.label(named, first(), points);
        String title = caption + (shared.isEmpty() ? "" : " (" + shared + ")") + "." + note;
        String suffix = fixed.stream()
                .filter(each -> !first().text(each).isEmpty())
                .map(each -> "_" + each.key() + first().text(each).replace("+", ""))
                .collect(Collectors.joining());
        List<Series> all = new ArrayList<>(theory.curves());
        all.addAll(data);
        all.addAll(theory.keys());
        return new Figure(kind, suffix, new Plot(title, x, y, all), entries());
    }
}
