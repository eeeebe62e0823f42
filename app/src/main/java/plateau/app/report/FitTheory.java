package plateau.app.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import plateau.app.plot.Series;
import plateau.app.report.TheoryCurves.Kind;
import plateau.app.report.TheoryCurves.Style;
import plateau.physics.plan.Parameter;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.LimitKind;
import plateau.physics.result.SweepResult;
import plateau.physics.theory.BestEstimate;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.Family;

/** The theory in the figure of a fit: the series itself where a coefficient is fitted, and otherwise its limit. */
final class FitTheory {
    /** Beyond this degree the rounding of the sum, times z³, would show. */
    private static final int LARGEST_DEGREE = 5000;
    /** A limit that lies further off than this many spans of the data would flatten them. */
    private static final double NEAR = 1;

    private FitTheory() {}

    /** Takes the points behind the fit. */
    static TheoryCurves of(Extrapolation fit, List<SweepResult.Entry> sources) {
        TheoryCurves theory = new TheoryCurves();
        if (fit.kind() == LimitKind.PEAK) {
            new ThresholdLines(theory, fit.data().column("x"), Series.BLACK).addAllOfTheory(sources.get(0));
        }
        if (fit.kind().layout() != LimitKind.Layout.INVERSE_SCALE) {
            return theory;
        }
        double[] ends = {0, fit.data().column("x")[0]};
        Expansion.of(sources.get(0).point())
                .filter(graph -> fit.kind().order() > 0)
                .ifPresentOrElse(
                        graph -> addSeries(theory, fit, graph.family(), ends), () -> addLimit(theory, fit, ends));
        return theory;
    }

    private static void addSeries(TheoryCurves theory, Extrapolation fit, Family family, double[] ends) {
        LimitKind kind = fit.kind();
        double lambda = fit.group().number(Parameter.LAMBDA);
        List<Expansion> graphs = DegreeGrid.from(new Expansion(family, (int) Math.round(1 / ends[1]), 0));
        List<Estimate> values = graphs.stream()
                .map(graph ->
                        graph.degree() > LARGEST_DEGREE ? fit.prediction().estimate() : remainder(kind, graph, lambda))
                .toList();
        theory.add(Kind.SERIES, DegreeGrid.inverseDegrees(graphs), values, Style.BACKDROP, 0);
        double papers = inPaper(kind, fit.theory(), lambda);
        theory.add(Kind.PAPER, ends, new double[] {papers, papers}, Style.CURVE, Series.BLACK);
    }

    /** z^order times what the best estimate on a graph has beyond the lower orders. */
    private static Estimate remainder(LimitKind kind, Expansion graph, double lambda) {
        BestEstimate best = new BestEstimate(graph);
        Expansion lower = new Expansion(graph.family(), graph.degree(), kind.order() - 1);
        Estimate all = kind == LimitKind.DENSITY_SECOND_ORDER ? best.density(lambda) : best.criticalPoint();
        double known = kind == LimitKind.DENSITY_SECOND_ORDER ? lower.density(lambda) : lower.criticalPoint();
        double factor = Math.pow(graph.degree(), kind.order());
        return new Estimate(factor * (all.value() - known), factor * all.error());
    }

    /** The coefficient as the paper has it, from its exact value; NaN if the paper has none. */
    private static double inPaper(LimitKind kind, double exact, double lambda) {
        return switch (kind) {
            case SECOND_ORDER -> exact;
            case DENSITY_SECOND_ORDER -> exact + Expansion.papersMistake(lambda);
            default -> Double.NaN;
        };
    }

    private static void addLimit(TheoryCurves theory, Extrapolation fit, double[] ends) {
        DoubleSummaryStatistics data = DoubleStream.concat(
                        Arrays.stream(fit.data().column("value")),
                        DoubleStream.of(fit.estimate().value()))
                .summaryStatistics();
        Estimate limit = fit.prediction().estimate();
        double reach = Math.abs(limit.value() - fit.estimate().value()) + limit.error();
        if (fit.kind() == LimitKind.LIFETIME_RATE || reach <= NEAR * (data.getMax() - data.getMin())) {
            theory.add(Kind.of(fit.prediction().method()), ends, List.of(limit, limit), Style.CURVE, 0);
        }
    }
}
