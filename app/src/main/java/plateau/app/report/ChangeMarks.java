package plateau.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import plateau.app.plot.Dash;
import plateau.app.plot.Series;
import plateau.physics.plan.LambdaChange;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.result.SweepResult;

/** Vertical lines at the times at which λ changes. */
final class ChangeMarks {
    /** More changes than this share one entry in the legend. */
    private static final int MOST_NAMED = 3;

    private static final String SHARED_NAME = "λ changes";
    private static final List<Dash> DASHES = List.of(Dash.DASHED, Dash.DOTTED, Dash.DASH_DOT);

    private ChangeMarks() {}

    /** A line has the colour of its curve, or is black if several share it. Takes the place of a time on the axis. */
    static List<Series> of(Panel panel, DoubleUnaryOperator place) {
        List<LambdaChange> changes = panel.entries().stream()
                .flatMap(entry -> of(entry).stream())
                .distinct()
                .toList();
        List<Series> marks = new ArrayList<>();
        for (LambdaChange change : changes) {
            Series line = Series.vertical(place.applyAsDouble(change.time()))
                    .colour(panel.colour(panel.entries().stream()
                            .filter(entry -> of(entry).contains(change))
                            .toList()));
            marks.add(
                    changes.size() > MOST_NAMED
                            ? line.dash(Dash.DASHED).named(SHARED_NAME)
                            : line.dash(DASHES.get(marks.size()))
                                    .label("λ × " + Point.decimal(change.factor()) + " from t = "
                                            + Point.decimal(change.time())));
        }
        if (changes.size() > MOST_NAMED) {
            marks.add(marks.get(0).key());
        }
        return marks;
    }

    private static List<LambdaChange> of(SweepResult.Entry entry) {
        return entry.point().parameters().get(Parameter.LAMBDA_CHANGES);
    }
}
