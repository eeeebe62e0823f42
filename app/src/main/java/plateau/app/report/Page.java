package plateau.app.report;

import static plateau.app.plot.Markup.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.app.text.Amounts;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;
import plateau.physics.result.SweepResult;

/** Lays the tables and figures out as HTML. */
final class Page {
    /** A sweep's further figures are folded away. */
    private static final int OPEN_FIGURES = 6;

    /** Browsers choke on tens of megabytes. Once the page has this many characters, further sweeps get one line each. */
    private static final int FULL = 4 << 20;

    private static final int MOST_ROWS = 5000;

    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            """;

    private final CampaignResult result;
    private final SiteLists sites;
    private final Map<Optional<String>, List<Figure>> figures;
    private final Map<String, String> drawings;
    private final StringBuilder html = new StringBuilder(HEAD);

    Page(CampaignResult result, SiteLists sites, List<Figure> figures, Map<String, String> drawings) {
        this.result = result;
        this.sites = sites;
        this.figures = figures.stream().collect(Collectors.groupingBy(Figure::sweep));
        this.drawings = drawings;
    }

    /** The page; to be called once. */
    String html() {
        String title = escape(result.campaign().title().orElse("Plateau report"));
        line("<title>" + title + "</title>\n<style>\n" + style() + "</style>");
        line("<header>\n<h1>" + title + "</h1>");
        status();
        line("<p class=\"note\">" + escape(SweepTables.howToRead(result)) + "</p>");
        contents();
        line("</header>\n<main>");
        if (figures.containsKey(Optional.empty())) {
            line("<section>\n<h2>Across sweeps</h2>");
            figures(Optional.empty());
            line("</section>");
        }
        Iterator<SweepResult> sweeps = result.sweeps().iterator();
        while (sweeps.hasNext() && html.length() < FULL) {
            sweep(sweeps.next());
        }
        if (sweeps.hasNext()) {
            line(
                    "<section>\n<h2>Further sweeps</h2>\n<p>The page is full. Their numbers are in the CSV files.</p>\n<ul>");
            sweeps.forEachRemaining(this::mention);
            line("</ul>\n</section>");
        }
        line("</main>\n<footer>The numbers in full: <a href=\"summary.csv\">summary.csv</a> and");
        line("<a href=\"extrapolations.csv\">extrapolations.csv</a>.</footer>\n</html>");
        return html.toString();
    }

    private void status() {
        List<SweepResult.Entry> entries = result.sweeps().stream()
                .flatMap(sweep -> sweep.points().stream())
                .toList();
        boolean searched = result.sweeps().stream().anyMatch(SweepResult::isSearch);
        boolean sound = result.sweeps().stream()
                .allMatch(sweep -> SweepTables.raisedFlags(sweep).isEmpty());
        line("<p>" + Amounts.count(entries.size(), "point") + " in "
                + Amounts.count(result.sweeps().size(), "sweep") + ", seed "
                + result.campaign().seed()
                + (!sound
                        ? "."
                        : searched
                                ? ". All are complete, and no result is flagged."
                                : ". All are complete, with no flags.")
                + "</p>");
        doubts(result.sweeps().stream()
                .filter(sweep -> !sweep.isSearch())
                .flatMap(sweep -> sweep.points().stream())
                .toList());
    }

    private void contents() {
        if (result.sweeps().size() > 1) {
            line("<nav aria-label=\"Sweeps\">");
            for (SweepResult sweep : result.sweeps()) {
                String marked = SweepTables.raisedFlags(sweep).isEmpty() ? "" : " class=\"flagged\"";
                line("<a href=\"#" + anchor(sweep) + "\"" + marked + ">"
                        + escape(sweep.sweep().name()) + "</a>");
            }
            line("</nav>");
        }
    }

    private void sweep(SweepResult sweep) {
        line("<section id=\"" + anchor(sweep) + "\">\n<h2>"
                + escape(sweep.sweep().name()) + "</h2>");
        line("<p>" + prose(SweepTables.subject(sweep, Parameter::symbol)) + "</p>");
        if (sweep.isSearch()) {
            search(sweep);
        } else {
            scan(sweep);
        }
        line("</section>");
    }

    private void scan(SweepResult sweep) {
        if (result.sweeps().size() > 1) {
            doubts(sweep.points());
        }
        figures(Optional.of(sweep.sweep().name()));
        limits("Extrapolations", sweep);
        table("Points", SweepTables.points(sweep, Parameter::symbol));
        ActiveSites.table(sweep, sites, Parameter::symbol).ifPresent(grid -> table("Where the activity is", grid));
    }

    /** The answers come first, and the many points are folded away. */
    private void search(SweepResult sweep) {
        limits("Threshold", sweep);
        figures(Optional.of(sweep.sweep().name()));
        line("<details><summary>" + SweepTables.visited(sweep) + "</summary>");
        table("Points", SweepTables.points(sweep, Parameter::symbol));
        line("</details>");
    }

    private void limits(String heading, SweepResult sweep) {
        if (!sweep.extrapolations().isEmpty()) {
            table(heading, SweepTables.extrapolations(sweep, Parameter::symbol));
            doubts(sweep.extrapolations().stream().map(Extrapolation::flags).toList(), "limit");
        }
        SweepTables.thresholds(sweep, Parameter::symbol).ifPresent(grid -> table("Predicted thresholds", grid));
    }

    private void mention(SweepResult sweep) {
        html.append("<li id=\"" + anchor(sweep) + "\">" + escape(sweep.sweep().name()));
        SweepTables.raisedFlags(sweep)
                .forEach(flag -> html.append(" <span class=\"flagged\">" + flag.label() + "</span>"));
        figures.getOrDefault(Optional.of(sweep.sweep().name()), List.of())
                .forEach(figure -> html.append(" <a href=\"" + figure.path() + "\">figure</a>"));
        line("");
    }

    private void doubts(List<SweepResult.Entry> entries) {
        doubts(entries.stream().map(entry -> entry.result().flags()).toList(), "point");
    }

    /** Says how many of the points or limits carry each flag, and what it means. */
    private void doubts(List<List<Flag>> flagsOfEach, String thing) {
        List<Flag> flags =
                flagsOfEach.stream().flatMap(List::stream).distinct().sorted().toList();
        if (flags.isEmpty()) {
            return;
        }
        line("<ul class=\"doubts\">");
        for (Flag flag : flags) {
            long flagged =
                    flagsOfEach.stream().filter(each -> each.contains(flag)).count();
            line("<li><b>" + flag.label() + "</b>, " + flagged + " of " + Amounts.count(flagsOfEach.size(), thing)
                    + ": " + escape(flag.meaning()));
        }
        line("</ul>");
    }

    private void table(String heading, Grid grid) {
        line("<h3>" + heading + "</h3>");
        line("<div class=\"table\" role=\"region\" tabindex=\"0\" aria-label=\"" + heading + "\"><table>\n<thead><tr>");
        grid.header().forEach(name -> html.append("<th>" + escape(name)));
        line("<tbody>");
        boolean continuable =
                grid.header().contains(SweepTables.OBSERVABLE) || grid.header().contains(ActiveSites.SITE);
        int flags = grid.header().indexOf(SweepTables.FLAGS);
        for (List<String> row :
                grid.rows().subList(0, Math.min(MOST_ROWS, grid.rows().size()))) {
            html.append(continuable && row.get(0).isEmpty() ? "<tr class=\"continued\">" : "<tr>");
            for (int column = 0; column < row.size(); column++) {
                html.append(column == flags ? "<td class=\"flagged\">" : "<td>").append(escape(row.get(column)));
            }
            line("");
        }
        line("</table></div>");
        if (grid.rows().size() > MOST_ROWS) {
            line("<p class=\"note\">The CSV files have the other "
                    + (grid.rows().size() - MOST_ROWS) + " rows.</p>");
        }
    }

    private void figures(Optional<String> sweep) {
        List<Figure> all = firstOfEachKindFirst(figures.getOrDefault(sweep, List.of()));
        int open = all.size() <= OPEN_FIGURES + 2 ? all.size() : OPEN_FIGURES;
        gallery(all.subList(0, open));
        if (open < all.size()) {
            line("<details><summary>" + (all.size() - open) + " more figures</summary>");
            gallery(all.subList(open, all.size()));
            line("</details>");
        }
    }

    private static List<Figure> firstOfEachKindFirst(List<Figure> figures) {
        List<List<Figure>> kinds = Panel.groups(figures, Figure::kind);
        return Stream.concat(
                        kinds.stream().map(kind -> kind.get(0)),
                        kinds.stream().flatMap(kind -> kind.stream().skip(1)))
                .toList();
    }

    private void gallery(List<Figure> shown) {
        line("<div class=\"figures\">");
        for (Figure figure : shown) {
            String flags = figure.flags().stream().map(Flag::label).collect(Collectors.joining(", "));
            line("<figure>\n" + drawings.get(figure.path()) + "<figcaption>"
                    + prose(figure.plot().title()));
            if (!flags.isEmpty()) {
                line("<span class=\"flagged\">Has flagged points: " + flags + ".</span>");
            }
            line("<a href=\"" + figure.path() + "\">SVG</a></figcaption>\n</figure>");
        }
        line("</div>");
    }

    private void line(String markup) {
        html.append(markup).append('\n');
    }

    /** Text whose equations stay on one line. */
    private static String prose(String text) {
        return escape(text).replace(" = ", "&nbsp;=&nbsp;");
    }

    private static String anchor(SweepResult sweep) {
        return "sweep-" + Point.safeName(sweep.sweep().name());
    }

    private static String style() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
