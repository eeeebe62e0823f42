package plateau.app.report;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import plateau.app.pictures.Pictures;
import plateau.physics.plan.Point;
import plateau.physics.result.Curve;
import plateau.physics.result.States;
import plateau.physics.result.SweepResult.Entry;

/** The pictures of snapshots, and the maps of activity. Each shows one point. */
record PictureFigures(SiteLists sites, List<Entry> sweep) {
    /** Pictures are large, so a larger sweep is shown by an even selection. */
    private static final int MOST_POINTS = 6;

    Stream<Figure> ofSnapshots() {
        return figures(
                Curves.having(Curve.Kind.SNAPSHOTS, sweep),
                (pictures, entry) -> pictures.of(
                        States.of(entry.result().curve().orElseThrow().table())));
    }

    Stream<Figure> ofActivity() {
        List<Entry> mapped = sweep.stream()
                .filter(entry -> !entry.result().activities().isEmpty()
                        && Pictures.hasView(entry.point().graph()))
                .toList();
        return figures(
                mapped,
                (pictures, entry) -> List.of(pictures.ofActivity(entry.result().activities())));
    }

    private Stream<Figure> figures(List<Entry> entries, BiFunction<Pictures, Entry, List<Pictures.Named>> draw) {
        List<Point> points = Panel.points(sweep);
        String note = Panel.shown(MOST_POINTS, entries.size(), "points");
        return Panel.selection(entries, MOST_POINTS).stream().flatMap(entry -> {
            Point point = entry.point();
            String subject = " (" + SweptParameters.label(SweptParameters.fixed(List.of(point)), point, points) + ")";
            String suffix =
                    point.id().substring(Point.safeName(point.sweep()).length()).replace("+", "");
            return draw.apply(new Pictures(point, sites.drawn(point), subject), entry).stream()
                    .map(picture -> new Figure(picture.kind(), suffix, picture.noting(note), List.of(entry)));
        });
    }
}
