package plateau.app.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.app.plot.Drawing;
import plateau.physics.plan.Point;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;
import plateau.physics.result.SweepResult;

/**
 * A figure of the report.
 *
 * @param kind what it shows, in characters fit for a file name
 * @param suffix tells it from the sweep's other figures of its kind
 * @param sources the points behind it
 * @param fit the fit that it shows, if any
 * @param flags those of its fit, or else of the values that it shows
 */
record Figure(
        String kind,
        String suffix,
        Drawing drawing,
        List<SweepResult.Entry> sources,
        Place place,
        Optional<Extrapolation> fit,
        List<Flag> flags) {
    /** Where the page has a figure. */
    enum Place {
        /** Beside the answers, at the top. */
        ANSWERS,
        /** In the section of its sweep. */
        SECTION,
        /** It would add nothing to the page, which only links its files. */
        FILES
    }

    Figure(String kind, String suffix, Drawing drawing, List<SweepResult.Entry> sources) {
        this(kind, suffix, drawing, sources, Place.SECTION, Optional.empty(), SweepTables.raisedFlags(sources));
    }

    /** The figures, with the first that the page shows beside the answers. */
    static Stream<Figure> firstAsMain(Stream<Figure> figures) {
        List<Figure> all = figures.toList();
        int first = IntStream.range(0, all.size())
                .filter(index -> all.get(index).place != Place.FILES)
                .findFirst()
                .orElse(-1);
        return IntStream.range(0, all.size())
                .mapToObj(index -> index == first ? all.get(index).in(Place.ANSWERS) : all.get(index));
    }

    Figure in(Place other) {
        return new Figure(kind, suffix, drawing, sources, other, fit, flags);
    }

    Figure filesOnlyIf(boolean needless) {
        return needless ? in(Place.FILES) : this;
    }

    Figure flagged(List<Flag> shown) {
        return new Figure(kind, suffix, drawing, sources, place, fit, shown);
    }

    Figure withSuffix(String other) {
        return new Figure(kind, other, drawing, sources, place, fit, flags);
    }

    Figure showing(Extrapolation shown) {
        return new Figure(kind, suffix, drawing, sources, place, Optional.of(shown), shown.flags());
    }

    /** The sweep that it belongs to; empty if it draws on several. */
    Optional<String> sweep() {
        List<String> sweeps =
                sources.stream().map(entry -> entry.point().sweep()).distinct().toList();
        return sweeps.size() == 1 ? Optional.of(sweeps.get(0)) : Optional.empty();
    }

    /** The name of its files, without an extension. */
    String name() {
        return sweep().map(name -> Point.safeName(name) + ".").orElse("") + kind + suffix;
    }

    /** One of its files, relative to the results folder. */
    String path(String extension) {
        return Report.FIGURES + "/" + name() + "." + extension;
    }

    String anchor() {
        return "figure-" + name();
    }
}
