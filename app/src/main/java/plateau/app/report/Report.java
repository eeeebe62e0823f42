package plateau.app.report;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.app.plot.Drawing;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.SweepResult;

/**
 * The report of a campaign.
 *
 * @param page HTML that needs no other file, no script and no network
 * @param files those of its figures, by their paths in the results folder
 */
public record Report(String page, Map<String, byte[]> files) {
    static final String FIGURES = "figures";

    private static final Pattern LINK = Pattern.compile("href=\"(" + FIGURES + "/[\\w.-]+\\.\\w+)\"");

    /** Takes the names of the builds that have run the campaign. */
    public static Report of(CampaignResult result, SiteLists sites, List<String> builds) {
        List<Figure> comparisons = drawable(SweepComparisons.of(result)).toList();
        Set<String> compared = comparisons.stream()
                .flatMap(figure -> figure.sources().stream())
                .map(entry -> entry.point().sweep())
                .collect(Collectors.toSet());
        List<Figure> figures = Stream.concat(
                        drawable(Stream.of(
                                        comparisons.stream(),
                                        DegreeFigures.of(result),
                                        HistogramFigures.acrossSizes(result))
                                .flatMap(Function.identity())),
                        result.sweeps().stream()
                                .flatMap(sweep -> figuresOf(
                                        sweep,
                                        sites,
                                        compared.contains(sweep.sweep().name()))))
                .toList();
        Map<String, Drawing.Rendered> drawings = new HashMap<>();
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Figure figure : figures) {
            Drawing.Rendered rendered = figure.drawing().render();
            drawings.put(figure.name(), rendered);
            rendered.files().forEach((extension, bytes) -> files.put(figure.path(extension), bytes));
        }
        return new Report(new Page(result, sites, figures, drawings).html(builds), Collections.unmodifiableMap(files));
    }

    /** The paths of the figures' files that a page links to. */
    public static List<String> figuresLinkedFrom(String page) {
        return LINK.matcher(page).results().map(link -> link.group(1)).toList();
    }

    /** The first figure of a sweep's points joins the answers, unless a comparison with other sweeps stands there for it. */
    private static Stream<Figure> figuresOf(SweepResult sweep, SiteLists sites, boolean compared) {
        Stream<Figure> own = drawable(ofPoints(sweep, sites));
        return Stream.concat(
                compared
                        ? own.map(figure ->
                                figure.place() == Figure.Place.ANSWERS ? figure.in(Figure.Place.SECTION) : figure)
                        : Figure.firstAsMain(own),
                drawable(FitFigures.of(sweep)));
    }

    /** Each kind of figure has one line here. The most telling come first. */
    private static Stream<Figure> ofPoints(SweepResult sweep, SiteLists sites) {
        ObservableFigures observables = new ObservableFigures(sweep);
        if (sweep.isSearch()) {
            return observables.ofSearch();
        }
        return Stream.of(
                        new PictureFigures(sites, sweep.points()).ofSnapshots(),
                        SeriesFigures.of(sweep.points()),
                        CollapseFigures.of(sweep.points()),
                        observables.ofMainObservable(),
                        CorrelationFigures.of(sweep.points()),
                        new ActivityFigures(sites).of(sweep.points()),
                        new PictureFigures(sites, sweep.points()).ofActivity(),
                        HistogramFigures.of(sweep.points()),
                        observables.ofOtherObservables())
                .flatMap(Function.identity());
    }

    private static Stream<Figure> drawable(Stream<Figure> figures) {
        return figures.filter(figure -> !figure.drawing().isEmpty());
    }
}
