package plateau.app.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import plateau.app.plot.Axis;
import plateau.app.plot.Series;
import plateau.app.report.TheoryCurves.Kind;
import plateau.app.report.TheoryCurves.Style;
import plateau.physics.plan.GraphSpec;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Curve;
import plateau.physics.result.SweepResult.Entry;

/** The distribution of the density, as π(ρ) = ln P / N, beside the rate functions. */
final class HistogramFigures {
    private static final int MOST_COMPARISONS = 3;
    /** How far down ln P a close view of the top reaches at the largest size. */
    private static final double TOP_DEPTH = 10;

    private static final String SHIFTED_DENSITY = "density_shifted";
    private static final String SHIFTED_PI = "pi_shifted";

    private HistogramFigures() {}

    /** The histograms of one sweep, as measured. */
    static Stream<Figure> measured(List<Entry> sweep) {
        List<Entry> entries = Curves.having(Curve.Kind.HISTOGRAM, sweep);
        return Panel.of(entries, Parameter.varying(Panel.points(entries))).stream()
                .map(HistogramFigures::measured);
    }

    private static Figure measured(Panel panel) {
        TheoryCurves theory = rateFunctions(panel, "density", "");
        for (Entry entry : panel.entries()) {
            double[] exact = perSite(entry, "log_probability_exact");
            theory.add(Kind.EXACT, Curves.column(entry, "density"), exact, Style.BACKDROP);
        }
        List<Series> data = panel.draw(group -> {
            Entry entry = group.get(0);
            return Series.data(Curves.column(entry, "density"), Curves.column(entry, "pi"), perSite(entry, "error"));
        });
        Axis y = Axis.linear("π(ρ) = (ln P)/N").including(0);
        return panel.figure("histogram", "Distribution of the density", Axis.linear("ρ"), y, data, theory.series());
    }

    /** The sizes of each graph and λ, from all the sweeps, moved to a common maximum. */
    static Stream<Figure> shifted(CampaignResult result) {
        List<Entry> entries = result.sweeps().stream()
                .flatMap(sweep -> Curves.having(Curve.Kind.HISTOGRAM, sweep.points()).stream())
                .filter(entry -> Arrays.stream(Curves.column(entry, "pi_first_order_shifted"))
                        .anyMatch(Double::isFinite))
                .toList();
        List<List<Entry>> groups =
                Panel.groups(entries, entry -> List.of(entry.point().graph().kind(), Curves.theoryKey(entry.point())));
        List<List<Entry>> severalSizes = groups.stream()
                .filter(group ->
                        Panel.groups(group, entry -> entry.point().graph()).size() > 1)
                .toList();
        List<List<Entry>> telling = severalSizes.isEmpty() ? groups : severalSizes;
        String note = Panel.shown(MOST_COMPARISONS, telling.size(), "such comparisons");
        return Panel.selection(telling, MOST_COMPARISONS).stream().flatMap(group -> shifted(group, note));
    }

    private static Stream<Figure> shifted(List<Entry> entries, String note) {
        Parameter size = entries.get(0).point().graph() instanceof GraphSpec.Torus ? Parameter.SIDE : Parameter.SITES;
        List<Parameter> fixed = Panel.without(Parameter.fixed(Panel.points(entries)), Parameter.SIZES);
        Panel panel = Panel.of(entries, fixed, Optional.of(size), note);
        double top = -TOP_DEPTH
                / Arrays.stream(Panel.column(entries, entry -> Parameter.sites(entry.point())))
                        .max()
                        .orElseThrow();
        Figure whole = shifted(panel, "shifted", "Distributions moved to a common maximum", Double.NEGATIVE_INFINITY);
        boolean deep = entries.stream()
                .flatMapToDouble(entry -> Arrays.stream(Curves.column(entry, SHIFTED_PI)))
                .anyMatch(pi -> Double.isFinite(pi) && pi < 4 * top);
        return deep
                ? Stream.of(whole, shifted(panel, "shifted-top", "The top of the moved distributions", top))
                : Stream.of(whole);
    }

    private static Figure shifted(Panel panel, String stem, String caption, double lowest) {
        List<Series> data = panel.draw(group -> {
            // Two sweeps may have the same size; the wider histogram says more.
            Entry entry = Curves.oneForEachTheory(group, SHIFTED_DENSITY).get(0);
            double[] pi = Curves.column(entry, SHIFTED_PI);
            double[] visible = Curves.where(pi, pi, lowest);
            return Series.data(Curves.column(entry, SHIFTED_DENSITY), visible, perSite(entry, "error"));
        });
        String graph = panel.first().graph().kind();
        List<Series> theory = rateFunctions(panel, SHIFTED_DENSITY, "_shifted").series();
        return panel.figure(
                stem + "_" + graph, caption + ", " + graph, Axis.linear("ρ"), Axis.linear("π(ρ)"), data, theory);
    }

    private static TheoryCurves rateFunctions(Panel panel, String abscissa, String suffix) {
        TheoryCurves theory = new TheoryCurves();
        for (Entry entry : Curves.oneForEachTheory(panel.entries(), abscissa)) {
            double[] x = Curves.column(entry, abscissa);
            theory.add(Kind.MEAN_FIELD, x, Curves.column(entry, "pi_mean_field" + suffix), Style.BACKDROP);
            if (!(entry.point().graph() instanceof GraphSpec.Complete)) {
                double[] firstOrder = Curves.column(entry, "pi_first_order" + suffix);
                // Unmoved, the curve may lie wholly above the narrow histogram of a large graph.
                theory.add(Kind.FIRST_ORDER, x, firstOrder, suffix.isEmpty() ? Style.CURVE : Style.BACKDROP);
            }
        }
        return theory;
    }

    private static double[] perSite(Entry entry, String column) {
        double sites = Parameter.sites(entry.point());
        return Curves.map(Curves.column(entry, column), value -> value / sites);
    }
}
