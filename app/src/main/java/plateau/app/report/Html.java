package plateau.app.report;

import static plateau.app.plot.Markup.escape;

import java.util.List;
import plateau.app.text.Amounts;
import plateau.physics.plan.Point;
import plateau.physics.result.Flag;
import plateau.physics.result.SweepResult;

/** Collects the markup of a page, and knows its recurring parts. */
final class Html {
    private static final int MOST_ROWS = 5000;

    private final StringBuilder html = new StringBuilder();

    void line(String markup) {
        html.append(markup).append('\n');
    }

    int length() {
        return html.length();
    }

    /** Text whose equations stay on one line. */
    static String prose(String text) {
        return escape(text).replaceAll(" ([=≥]) ", "&nbsp;$1&nbsp;");
    }

    static String link(String address, String text) {
        return "<a href=\"" + escape(address) + "\">" + escape(text) + "</a>";
    }

    /** Empty without flags. */
    static String flags(String before, List<Flag> flags, String after) {
        return flags.isEmpty()
                ? ""
                : " <span class=\"flagged\">" + before + SweepTables.labels(flags) + after + "</span>";
    }

    static String anchor(SweepResult sweep) {
        return "sweep-" + Point.safeName(sweep.sweep().name());
    }

    /** Folds away what the action writes. */
    void folded(String summary, Runnable content) {
        line("<details><summary>" + escape(summary) + "</summary>");
        content.run();
        line("</details>");
    }

    /** Says how many of the points or limits carry each flag, and what it means. */
    void doubts(List<List<Flag>> flagsOfEach, String thing) {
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

    void table(String heading, Grid grid) {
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

    @Override
    public String toString() {
        return html.toString();
    }
}
