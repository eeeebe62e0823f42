package plateau.app.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import plateau.app.plot.Label;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;
import plateau.physics.result.SweepResult;

/** Shows each answer in a box, with its flags and a link to its figure. */
final class AnswerTiles {
    private static final int MOST_TILES = 60;
    private static final int MOST_VALUES = 8;

    private record Tile(SweepResult sweep, Answer answer) {}

    private final Html html;
    private final List<Tile> tiles;
    private final Map<Extrapolation, Figure> figures = new HashMap<>();

    AnswerTiles(Html html, CampaignResult result, List<Figure> all) {
        this.html = html;
        tiles = result.sweeps().stream()
                .flatMap(sweep -> Answer.of(sweep).stream().map(answer -> new Tile(sweep, answer)))
                .toList();
        all.forEach(figure -> figure.fit().ifPresent(fit -> figures.put(fit, figure)));
    }

    boolean isEmpty() {
        return tiles.isEmpty();
    }

    /** The flags of each value. */
    List<List<Flag>> flags() {
        return tiles.stream()
                .flatMap(tile -> tile.answer().values().stream())
                .map(Answer.Value::flags)
                .toList();
    }

    void write() {
        if (isEmpty()) {
            return;
        }
        html.line("<div class=\"answers\">");
        tiles.stream().limit(MOST_TILES).forEach(this::tile);
        html.line("</div>");
        if (tiles.size() > MOST_TILES) {
            html.line("<p class=\"note\">The sweeps below have " + (tiles.size() - MOST_TILES) + " more.</p>");
        }
        html.doubts(flags(), "answer");
    }

    private void tile(Tile tile) {
        String section = "#" + Html.anchor(tile.sweep());
        List<Answer.Value> values = tile.answer().values();
        html.line("<div><h3><span>" + Label.html(tile.answer().title()) + "</span> "
                + Html.link(section, tile.sweep().sweep().name()) + "</h3>\n<ul>");
        values.stream().limit(MOST_VALUES).forEach(this::value);
        if (values.size() > MOST_VALUES) {
            List<Flag> hidden = values.stream()
                    .skip(MOST_VALUES)
                    .flatMap(value -> value.flags().stream())
                    .distinct()
                    .sorted()
                    .toList();
            html.line("<li>" + Html.link(section, (values.size() - MOST_VALUES) + " more")
                    + Html.flags("with ", hidden, ""));
        }
        html.line("</ul></div>");
    }

    private void value(Answer.Value value) {
        String number = Double.isFinite(value.estimate().value())
                ? "<b>" + Label.html(value.symbol()) + " = " + Notation.of(value.estimate()) + "</b>"
                : "No value";
        String linked = value.fit()
                .map(figures::get)
                .map(found -> "<a href=\"#" + found.anchor() + "\">" + number + "</a>")
                .orElse(number);
        html.line("<li>" + linked + (value.where().isEmpty() ? "" : " at " + Html.prose(value.where()))
                + Html.flags("", value.flags(), ""));
    }
}
