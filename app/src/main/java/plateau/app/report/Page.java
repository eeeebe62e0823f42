package plateau.app.report;

import static plateau.app.plot.Markup.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.app.plot.Drawing;
import plateau.app.report.Figure.Place;
import plateau.app.version.Build;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.SweepResult;

/** Lays the report out: first the answers with their main figures, then each sweep in full. */
final class Page {
    /** Further main figures stay with their sweeps. */
    private static final int MOST_MAIN_FIGURES = 18;

    /** The links to more files of single points are folded away. */
    private static final int OPEN_LINKS = 6;

    /** Browsers choke on tens of megabytes. Once the page has this many characters, further sweeps get one line each. */
    private static final int FULL = 4 << 20;

    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            """;

    private final CampaignResult result;
    private final SiteLists sites;
    private final Html html = new Html();
    private final Gallery gallery;
    private final AnswerTiles answers;
    private final List<Figure> mainFigures;
    private final Map<Optional<String>, List<Figure>> otherFigures;

    Page(CampaignResult result, SiteLists sites, List<Figure> figures, Map<String, Drawing.Rendered> drawings) {
        this.result = result;
        this.sites = sites;
        gallery = new Gallery(html, drawings);
        answers = new AnswerTiles(html, result, figures);
        mainFigures = figures.stream()
                .filter(figure -> figure.place() == Place.ANSWERS)
                .limit(MOST_MAIN_FIGURES)
                .toList();
        Set<String> main = mainFigures.stream().map(Figure::name).collect(Collectors.toSet());
        otherFigures = figures.stream()
                .filter(figure -> !main.contains(figure.name()))
                .collect(Collectors.groupingBy(Figure::sweep));
    }

    /** The page; to be called once. */
    String html(List<String> builds) {
        String title = escape(result.campaign().title().orElse("Plateau report"));
        html.line(HEAD + "<title>" + title + "</title>\n<style>\n" + style() + "</style>");
        html.line("<header>\n<h1>" + title + "</h1>");
        html.line("<p>" + Headline.of(result, answers.flags()) + "</p>\n</header>\n<main>");
        answers();
        contents();
        if (otherFigures.containsKey(Optional.empty())) {
            html.line("<section>\n<h2>Across sweeps</h2>");
            gallery.section(otherFigures.get(Optional.empty()));
            html.line("</section>");
        }
        sweeps();
        html.line("</main>\n<footer>" + escape(origin(builds)) + "</footer>\n</html>");
        return html.toString();
    }

    private static String origin(List<String> builds) {
        String current = Build.current().name();
        return builds.isEmpty() || builds.equals(List.of(current))
                ? (builds.isEmpty() ? "Report written" : "Computed") + " by Plateau " + current + "."
                : "Computed by Plateau " + String.join("; then ", builds) + ". Report written by Plateau " + current
                        + ".";
    }

    private void answers() {
        html.line("<section id=\"answers\" aria-label=\"Answers\">");
        answers.write();
        gallery.grid(
                mainFigures,
                figure -> figure.sweep()
                        .filter(name -> result.sweeps().size() > 1)
                        .map(name -> "<b>" + escape(name) + ":</b> ")
                        .orElse(""));
        html.line("<p class=\"note\">" + escape(Conventions.of(result, Medium.PAGE)) + "</p>\n</section>");
    }

    private void contents() {
        if (result.sweeps().size() > 1) {
            html.line("<nav aria-label=\"Sweeps\">");
            for (SweepResult sweep : result.sweeps()) {
                String marked = SweepTables.raisedFlags(sweep).isEmpty() ? "" : " class=\"flagged\"";
                html.line("<a href=\"#" + Html.anchor(sweep) + "\"" + marked + ">"
                        + escape(sweep.sweep().name()) + "</a>");
            }
            html.line("</nav>");
        }
    }

    private void sweeps() {
        Iterator<SweepResult> sweeps = result.sweeps().iterator();
        while (sweeps.hasNext() && html.length() < FULL) {
            sweep(sweeps.next());
        }
        if (sweeps.hasNext()) {
            html.line(
                    "<section>\n<h2>Further sweeps</h2>\n<p>The page is full. Their numbers are in the CSV files.</p>\n<ul>");
            sweeps.forEachRemaining(this::mention);
            html.line("</ul>\n</section>");
        }
    }

    private void sweep(SweepResult sweep) {
        html.line("<section id=\"" + Html.anchor(sweep) + "\">\n<h2>"
                + escape(sweep.sweep().name()) + "</h2>");
        html.line("<p>" + Html.prose(Subject.of(sweep, sites, Medium.PAGE)) + "</p>");
        data(sweep);
        if (!sweep.isSearch()) {
            pointDoubts(sweep);
        }
        if (!sweep.extrapolations().isEmpty()) {
            html.table("Fits", SweepTables.extrapolations(sweep, Medium.PAGE));
        }
        SweepTables.thresholds(sweep, Medium.PAGE)
                .ifPresent(grid -> html.table("Approximations of the threshold", grid));
        gallery.section(figures(sweep));
        if (sweep.isSearch()) {
            html.folded(SweepTables.visited(sweep), () -> {
                pointDoubts(sweep);
                points(sweep);
            });
        } else {
            points(sweep);
        }
        html.line("</section>");
    }

    private void pointDoubts(SweepResult sweep) {
        html.doubts(sweep.points().stream().map(Doubts::anywhere).toList(), "point");
    }

    private void points(SweepResult sweep) {
        html.table("Points", SweepTables.points(sweep, Medium.PAGE));
        ActiveSites.table(sweep, sites, Medium.PAGE).ifPresent(grid -> html.table("Where the activity is", grid));
    }

    private void data(SweepResult sweep) {
        List<String> shared = new ArrayList<>(List.of("campaign.conf", "summary.csv"));
        if (!sweep.extrapolations().isEmpty()) {
            shared.add("extrapolations.csv");
        }
        if (sweep.points().stream()
                .anyMatch(entry -> !entry.result().thresholds().isEmpty())) {
            shared.add("network-thresholds.csv");
        }
        List<String> ofPoints = sweep.points().stream().flatMap(DataFiles::of).toList();
        if (ofPoints.size() <= OPEN_LINKS) {
            links(Stream.concat(shared.stream(), ofPoints.stream()).toList());
        } else {
            links(shared);
            html.folded(ofPoints.size() + " files of single points", () -> links(ofPoints));
        }
    }

    private void links(List<String> paths) {
        html.line(paths.stream()
                .map(path -> Html.link(path, path))
                .collect(Collectors.joining("\n", "<p class=\"files\">", "</p>")));
    }

    private void mention(SweepResult sweep) {
        html.line("<li id=\"" + Html.anchor(sweep) + "\">"
                + escape(sweep.sweep().name()) + Html.flags("", SweepTables.raisedFlags(sweep), ""));
        figures(sweep).forEach(figure -> html.line(gallery.links(figure)));
    }

    private List<Figure> figures(SweepResult sweep) {
        return otherFigures.getOrDefault(Optional.of(sweep.sweep().name()), List.of());
    }

    private static String style() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
