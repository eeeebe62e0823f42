package plateau.app.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.app.plot.Axis;
import plateau.app.plot.Series;
import plateau.app.report.TheoryCurves.Kind;
import plateau.app.report.TheoryCurves.Style;
import plateau.physics.plan.Parameter;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Curve;
import plateau.physics.result.SweepResult.Entry;

/** The distribution of the density, as π(ρ) = ln P / N, beside the rate functions. */
final class HistogramFigures {
    private static final int MOST_COMPARISONS = 6;
    /** How far down ln P a close view of the top reaches at the largest size. */
    private static final double TOP_DEPTH = 10;
    /** Where the error of ln P is larger, a row holds a few counts, and the empty rows beside it are missing. */
    private static final double LARGEST_ERROR = 0.5;

    private static final double WHOLE = Double.NEGATIVE_INFINITY;
    private static final String RAW = "";
    private static final String SHIFTED = "_shifted";

    private HistogramFigures() {}

    /** The histograms of one sweep. */
    static Stream<Figure> of(List<Entry> sweep) {
        List<Entry> entries = Curves.having(Curve.Kind.HISTOGRAM, sweep);
        return Panel.of(entries, SweptParameters.varying(Panel.points(entries))).stream()
                .map(HistogramFigures::of);
    }

    /**
     * A narrow histogram lies far from the rate functions, by offsets that say nothing about its shape, so it is moved
     * onto them. Several sizes are moved in a figure of their own, and stand here as measured.
     */
    private static Figure of(Panel panel) {
        boolean wide =
                panel.entries().stream().allMatch(entry -> isComplete(entry) || Curves.column(entry, "n")[0] <= 1);
        boolean sizes = panel.legend().filter(Parameter::isSize).isPresent();
        if (!wide && !sizes && panel.entries().stream().anyMatch(HistogramFigures::isActive)) {
            return shifted(panel, "histogram", "Distribution of the density, moved to the theory's maximum", WHOLE);
        }
        TheoryCurves theory = wide ? rateFunctions(panel, RAW) : new TheoryCurves();
        for (Entry entry : panel.entries()) {
            double[] exact = perSite(entry, "log_probability_exact");
            theory.add(
                    Kind.EXACT, Curves.column(entry, "density"), exact, Style.BACKDROP, panel.colour(List.of(entry)));
        }
        List<Series> data = panel.drawCurves(group -> measured(group.get(0), RAW, WHOLE));
        Axis y = Axis.linear("π(ρ) = (ln P)/N").including(0);
        return panel.figure("histogram", "Distribution of the density", Axis.linear("ρ"), y, data, theory);
    }

    /** The sizes of each graph and λ, from all the sweeps, moved to a common maximum. */
    static Stream<Figure> acrossSizes(CampaignResult result) {
        List<Entry> entries = result.sweeps().stream()
                .filter(sweep -> !sweep.isSearch())
                .flatMap(sweep -> Curves.having(Curve.Kind.HISTOGRAM, sweep.points()).stream())
                .filter(HistogramFigures::isActive)
                .toList();
        List<List<Entry>> groups =
                Panel.groups(entries, entry -> List.of(graph(entry), Curves.theoryKey(entry.point()))).stream()
                        .filter(group ->
                                Panel.groups(group, entry -> entry.point().graph())
                                                .size()
                                        > 1)
                        .toList();
        String note = Panel.shown(MOST_COMPARISONS, groups.size(), "such comparisons");
        return Panel.selection(groups, MOST_COMPARISONS).stream().flatMap(group -> acrossSizes(group, note));
    }

    private static Stream<Figure> acrossSizes(List<Entry> entries, String note) {
        Parameter<?> size = entries.get(0).point().graph().isLattice() ? Parameter.SIDE : Parameter.SIZE;
        List<Parameter<?>> fixed = Panel.without(SweptParameters.fixed(Panel.points(entries)), List.of(size));
        Panel panel = Panel.of(entries, fixed, Optional.of(size), note);
        String graph = graph(entries.get(0));
        Figure whole = shifted(panel, "shifted_" + graph, "Distributions moved to a common maximum, " + graph, WHOLE);
        double largest = Panel.points(entries).stream()
                .mapToDouble(SweptParameters::sites)
                .max()
                .orElseThrow();
        double top = -TOP_DEPTH / largest;
        boolean deep = entries.stream()
                .flatMapToDouble(entry -> Arrays.stream(Curves.column(entry, "pi" + SHIFTED)))
                .anyMatch(pi -> Double.isFinite(pi) && pi < 4 * top);
        String caption = "The top of the moved distributions, " + graph;
        return deep ? Stream.of(whole, shifted(panel, "shifted-top_" + graph, caption, top)) : Stream.of(whole);
    }

    private static Figure shifted(Panel panel, String kind, String caption, double lowest) {
        // Two sweeps may have the same size; the wider histogram says more.
        List<Series> data = panel.drawCurves(group -> measured(Curves.widest(group, "density"), SHIFTED, lowest));
        TheoryCurves theory = rateFunctions(panel, SHIFTED);
        return panel.figure(kind, caption, Axis.linear("ρ"), Axis.linear("π(ρ)"), data, theory);
    }

    /** The rows around the maximum, down to the lowest π or to where the counts run out. */
    private static Series measured(Entry entry, String variant, double lowest) {
        double[] pi = Curves.column(entry, "pi" + variant);
        double[] error = Curves.column(entry, "error");
        int peak = IntStream.range(0, pi.length)
                .boxed()
                .max(Comparator.comparingDouble(row -> pi[row]))
                .orElseThrow();
        double bound = Math.max(LARGEST_ERROR, 2 * error[peak]);
        int[] noisy =
                IntStream.range(0, pi.length).filter(row -> error[row] > bound).toArray();
        int before = Arrays.stream(noisy).filter(row -> row < peak).max().orElse(-1);
        int after = Arrays.stream(noisy).filter(row -> row > peak).min().orElse(pi.length);
        double[] shown = Curves.where(pi, row -> row > before && row < after && pi[row] >= lowest);
        return Series.data(Curves.column(entry, "density" + variant), shown, perSite(entry, "error"));
    }

    private static TheoryCurves rateFunctions(Panel panel, String variant) {
        TheoryCurves theory = new TheoryCurves();
        Curves.addExpansion(theory, panel, "density" + variant, "pi", variant);
        return theory;
    }

    private static boolean isActive(Entry entry) {
        return Arrays.stream(Curves.column(entry, "pi_first_order" + SHIFTED)).anyMatch(Double::isFinite);
    }

    private static boolean isComplete(Entry entry) {
        return entry.point().graph().isComplete();
    }

    private static String graph(Entry entry) {
        return entry.point().graph().kind();
    }

    private static double[] perSite(Entry entry, String column) {
        double sites = SweptParameters.sites(entry.point());
        return Curves.map(Curves.column(entry, column), value -> value / sites);
    }
}
