package plateau.app.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plateau.app.plot.Drawing;
import plateau.app.report.Figure.Place;
import plateau.app.text.Amounts;

/** Puts figures on a page, with their captions and the links to their files. */
final class Gallery {
    /** A sweep's further figures are folded away. */
    private static final int OPEN_FIGURES = 6;

    private final Html html;
    private final Map<String, Drawing.Rendered> drawings;

    Gallery(Html html, Map<String, Drawing.Rendered> drawings) {
        this.html = html;
        this.drawings = drawings;
    }

    /** The figures of one section. */
    void section(List<Figure> figures) {
        List<Figure> shown = firstOfEachKindFirst(
                figures.stream().filter(figure -> figure.place() != Place.FILES).toList());
        int open = shown.size() <= OPEN_FIGURES + 2 ? shown.size() : OPEN_FIGURES;
        grid(shown.subList(0, open), figure -> "");
        if (open < shown.size()) {
            html.folded(
                    (shown.size() - open) + " more figures",
                    () -> grid(shown.subList(open, shown.size()), figure -> ""));
        }
        List<Figure> linked =
                figures.stream().filter(figure -> figure.place() == Place.FILES).toList();
        if (!linked.isEmpty()) {
            html.folded(Amounts.count(linked.size(), "further figure") + ", as files", () -> list(linked));
        }
    }

    private static List<Figure> firstOfEachKindFirst(List<Figure> figures) {
        List<List<Figure>> kinds = Panel.groups(figures, Figure::kind);
        return Stream.concat(
                        kinds.stream().map(kind -> kind.get(0)),
                        kinds.stream().flatMap(kind -> kind.stream().skip(1)))
                .toList();
    }

    /** Takes the markup with which each caption begins. */
    void grid(List<Figure> figures, Function<Figure, String> lead) {
        if (figures.isEmpty()) {
            return;
        }
        html.line("<div class=\"figures\">");
        for (Figure figure : figures) {
            html.line("<figure id=\"" + figure.anchor() + "\">\n"
                    + rendered(figure).markup());
            html.line("<figcaption>" + lead.apply(figure) + caption(figure) + "</figcaption>\n</figure>");
        }
        html.line("</div>");
    }

    private void list(List<Figure> figures) {
        html.line("<ul class=\"note\">");
        figures.forEach(figure -> html.line("<li>" + caption(figure)));
        html.line("</ul>");
    }

    private String caption(Figure figure) {
        String flags = Html.flags(figure.fit().isPresent() ? "Flagged: " : "Has flagged points: ", figure.flags(), ".");
        return Html.prose(figure.drawing().title()) + flags + " " + links(figure);
    }

    String links(Figure figure) {
        return rendered(figure).files().keySet().stream()
                .map(extension -> Html.link(figure.path(extension), extension.toUpperCase(Locale.ROOT)))
                .collect(Collectors.joining(" "));
    }

    private Drawing.Rendered rendered(Figure figure) {
        return Objects.requireNonNull(drawings.get(figure.name()));
    }
}
