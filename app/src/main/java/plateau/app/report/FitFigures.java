package plateau.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import plateau.app.plot.Axis;
import plateau.app.plot.Series;
import plateau.physics.extrapolation.Extrapolations;
import plateau.physics.plan.Parameter;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.SweepResult;
import plateau.physics.result.Table;

/** Each extrapolation with its data, its fitted curve and its limit, so that a reader can judge the fit. */
final class FitFigures {
    private static final int MOST_FITS = 6;
    private static final Map<String, Look> LOOKS = Map.of(
            "lambda_c",
            new Look("λc from infinitely many particles", "1/n", "λ"),
            "second_order",
            new Look("The coefficient of 1/z² in λc", "1/z", "z^{2} (λ_{c} − 1 − 1/z)"),
            "third_order",
            new Look(
                    "The coefficient of 1/z³ in λc, given the exact coefficient a of 1/z²",
                    "1/z",
                    "z^{3} (λ_{c} − 1 − 1/z − a/z^{2})"),
            "density_second_order",
            new Look("The coefficient of 1/z² in ρ*", "1/z", "z^{2} (ρ* − 1 + 1/λ + 1/(λ^{2}z))"),
            "density",
            new Look("The density at infinite size", "1/N", "ρ"),
            "lifetime_rate",
            new Look("The growth rate of ln τ; γ is ½, or ½ − 1/D on a torus", "1/N", "(ln τ + γ ln N)/N"));

    /** The caption and the axes of a quantity. */
    private record Look(String caption, String x, String y) {}

    private FitFigures() {}

    static Stream<Figure> of(SweepResult sweep) {
        return Panel.groups(sweep.extrapolations(), Extrapolation::quantity).stream()
                .sorted(Comparator.comparingInt(List::size))
                .flatMap(fits -> Panel.selection(fits, MOST_FITS).stream()
                        .map(fit -> figure(sweep, fit, Panel.shown(MOST_FITS, fits.size(), "such fits"))));
    }

    private static Figure figure(SweepResult sweep, Extrapolation fit, String note) {
        Look look = LOOKS.getOrDefault(fit.quantity(), new Look(fit.quantity(), "x", fit.quantity()));
        List<SweepResult.Entry> sources = Extrapolations.sources(fit, sweep.points());
        List<Parameter<?>> fixed = SweptParameters.varying(sweep.sweep().points()).stream()
                .filter(each -> SweptParameters.count(each, Panel.points(sources)) == 1)
                .toList();
        Panel panel = Panel.of(sources, fixed, Optional.empty(), " Fit: " + fit.method() + "." + note);
        Axis x = Axis.linear(look.x());
        return panel.figure(
                fit.quantity() + "-fit",
                look.caption(),
                x,
                Axis.linear(look.y()),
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
