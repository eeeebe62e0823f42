package plateau.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import plateau.app.plot.Axis;
import plateau.app.plot.Series;
import plateau.physics.extrapolation.Extrapolations;
import plateau.physics.extrapolation.LimitKind;
import plateau.physics.plan.Parameter;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.SweepResult;
import plateau.physics.result.Table;

/** Each extrapolation with its data, its fitted curve and its limit, so that a reader can judge the fit. */
final class FitFigures {
    private static final int MOST_FITS = 6;

    private FitFigures() {}

    static Stream<Figure> of(SweepResult sweep) {
        return Panel.groups(sweep.extrapolations(), Extrapolation::quantity).stream()
                .sorted(Comparator.comparingInt(List::size))
                .flatMap(fits -> Panel.selection(fits, MOST_FITS).stream()
                        .map(fit -> figure(sweep, fit, Panel.shown(MOST_FITS, fits.size(), "such fits"))));
    }

    private static Figure figure(SweepResult sweep, Extrapolation fit, String note) {
        LimitKind kind = LimitKind.of(fit);
        List<SweepResult.Entry> sources = Extrapolations.sources(fit, sweep.points());
        List<Parameter<?>> fixed = SweptParameters.varying(sweep.sweep().points()).stream()
                .filter(each -> SweptParameters.count(each, Panel.points(sources)) == 1)
                .toList();
        Panel panel = Panel.of(sources, fixed, Optional.empty(), " Fit: " + fit.method() + "." + note);
        Axis x = Axis.linear("1/" + kind.scale());
        return panel.figure(
                fit.quantity() + "-fit",
                kind.caption(),
                x,
                Axis.linear(kind.ordinate()),
                data(fit),
                FitTheory.of(fit, panel.first()));
    }

    private static List<Series> data(Extrapolation fit) {
        List<Series> series = new ArrayList<>();
        series.add(Series.line(fit.fit().column("x"), fit.fit().column("value")));
        series.add(samples(fit.data(), 1).label("fitted"));
        series.add(samples(fit.data(), 0).hollow().label("left out"));
        series.add(ObservableFigures.measured(new double[] {0}, List.of(fit.estimate()))
                .colour(1)
                .label("limit " + Notation.of(fit.estimate())));
        series.add(rings(fit));
        return series;
    }

    private static Series rings(Extrapolation fit) {
        FlaggedPoints flagged = new FlaggedPoints();
        flagged.add(0, fit.estimate().value(), fit.flags());
        double[] marked = fit.data().column("flagged");
        for (int row = 0; row < marked.length; row++) {
            if (marked[row] == 1) {
                flagged.add(fit.data().column("x")[row], fit.data().column("value")[row]);
            }
        }
        return flagged.rings();
    }

    private static Series samples(Table data, int used) {
        double[] flags = data.column("used");
        double[] chosen = Curves.where(data.column("value"), row -> flags[row] == used);
        return Series.data(data.column("x"), chosen, data.column("error"));
    }
}
