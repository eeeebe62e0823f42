package plateau.app.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.SweepResult;

/**
 * The report of a campaign.
 *
 * @param page HTML that needs no other file, no script and no network
 * @param figures the SVG text of the page's figures, by their paths in the results folder
 */
public record Report(String page, Map<String, String> figures) {
    static final String FIGURES = "figures";

    private static final Pattern LINK = Pattern.compile("href=\"(" + FIGURES + "/[\\w.-]+\\.svg)\"");

    public static Report of(CampaignResult result, SiteLists sites) {
        Map<String, String> drawings = new LinkedHashMap<>();
        List<Figure> figures = Stream.of(
                        DegreeFigures.of(result),
                        HistogramFigures.acrossSizes(result),
                        result.sweeps().stream().flatMap(sweep -> figuresOf(sweep, sites)))
                .flatMap(Function.identity())
                .filter(figure -> !figure.plot().isEmpty())
                .toList();
        figures.forEach(figure -> drawings.put(figure.path(), figure.plot().svg()));
        return new Report(new Page(result, sites, figures, drawings).html(), Collections.unmodifiableMap(drawings));
    }

    /** The paths of the figures that a page links to. */
    public static List<String> figuresLinkedFrom(String page) {
        return LINK.matcher(page).results().map(link -> link.group(1)).toList();
    }

    private static Stream<Figure> figuresOf(SweepResult sweep, SiteLists sites) {
        if (sweep.isSearch()) {
            return Stream.concat(new ObservableFigures(sweep).ofSearch(), FitFigures.of(sweep));
        }
        return Stream.of(
                        SeriesFigures.of(sweep.points()),
                        new ActivityFigures(sites).of(sweep.points()),
                        HistogramFigures.of(sweep.points()),
                        new ObservableFigures(sweep).figures(),
                        FitFigures.of(sweep))
                .flatMap(Function.identity());
    }
}
